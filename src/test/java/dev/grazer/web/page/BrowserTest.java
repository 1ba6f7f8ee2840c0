package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class BrowserTest extends InBrowser {
    @Test
    void queryLeadsToARecordWhoseMarkupIsText() {
        find("#query").sendKeys("FIND Core WITH depth <", Keys.ENTER);
        awaitText("#mistake", "Column 23");
        find("#query").sendKeys(Keys.END, " 3", Keys.ENTER);
        awaitText("#results", "2 results", MARKUP);

        find("#results tbody a").click();
        awaitText("#properties", "=" + MARKUP, MARKUP + ".csv", "data/log/row/note");
        assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();

        click("Summit");
        awaitText("#referrers", "C25");
        click("Log out");
        awaitText("h1", "Log in");
    }

    @Test
    void shortcutMarksAnEmptyFieldAndRunsOnEnter() {
        setGlobalShortcuts("""
                [{"description": "Over {m} m, noted {note}", "query": "FIND Core WITH depth > {m} AND note = {note}"}]""");
        open("");

        find("[aria-label=m]").sendKeys("118", Keys.ENTER);
        awaitText("#shortcuts", "Each marked field needs a value");
        assertThat(find("[aria-invalid]").getAccessibleName()).isEqualTo("note");

        find("[aria-invalid]").sendKeys("fine", Keys.ENTER);
        awaitText("#results", "2 results");
        assertThat(find("#query").getDomProperty("value")).isEqualTo("FIND Core WITH depth > 118 AND note = 'fine'");
    }

    @Test
    void shortcutIsCreatedByKeyboardWithoutLosingTheQuery() {
        find("#query").sendKeys("half a thought");
        press(Keys.TAB, Keys.TAB);
        assertThat(browser.switchTo().activeElement().getAccessibleName()).isEqualTo("Shortcut tools");
        press(Keys.ENTER, Keys.TAB, Keys.ENTER);
        awaitText("#shortcuts", "Submit");

        press(MARKUP, Keys.TAB, "FIND {type}", Keys.TAB, Keys.ENTER);
        awaitText("#shortcuts [role=alert]", "{type} is in the query, but not in the description");
        find("[name=description]").sendKeys(Keys.END, " {type}", Keys.ENTER);
        awaitText("#shortcuts", "has been created", MARKUP, "private");

        assertThat(find("#query").getDomProperty("value")).isEqualTo("half a thought");
        assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
        find("[aria-label=type]").sendKeys("Site");
        click("Run");
        awaitText("#results", "Summit");
    }

    @Test
    void onlyOwnShortcutsAreEditedAndCancelChangesNothing() {
        setGlobalShortcuts("[{\"description\": \"For all\", \"query\": \"FIND Site\"}]");
        newVisitor().create("Somebody else's", "FIND Site");
        String id = sameUser.create("Old", "FIND Site");
        open("");

        editTheOnlyOwnShortcut();
        press(Keys.END, " and forgotten");
        click("Cancel");
        awaitText("#shortcuts", "For all");
        editTheOnlyOwnShortcut();
        press(Keys.END, " and new", Keys.ENTER);

        awaitText("#shortcuts", "has been updated", "Old and new");
        assertThat(find("#shortcuts").getText()).doesNotContain("forgotten", "Somebody");
        assertThat(sameUser.get("/").shortcutKeys()).hasSize(2).endsWith(id);
    }

    @Test
    void deletedShortcutsStayMarkedUntilAReload() {
        setGlobalShortcuts("[{\"description\": \"For all\", \"query\": \"FIND Site\"}]");
        Stream.of("First", "Second", "Third").forEach(name -> sameUser.create(name, "FIND Site"));
        open("");
        chooseTool("Delete");
        awaitText("#delete-shortcuts", "Cancel");
        click("Delete");
        awaitText("#shortcuts:not([aria-busy]) #delete-shortcuts", "Cancel");
        List<WebElement> boxes = browser.findElements(By.cssSelector("[type=checkbox]"));
        assertThat(boxes).hasSize(3);

        boxes.get(0).click();
        boxes.get(2).click();
        click("Delete");

        awaitText("#shortcuts", "Deleted 2 shortcuts.");
        assertThat(browser.findElements(By.cssSelector(".shortcuts li:has(button:disabled)")))
                .map(row -> row.getText().replace('\n', ' '))
                .containsExactly("First deleted private Run", "Third deleted private Run");
        browser.navigate().refresh();
        assertThat(find("#shortcuts").getText()).contains("Second").doesNotContain("First", "Third");
    }

    @Test
    void everyPageFitsANarrowScreen() {
        sameUser.create("A description with {one} field, and {another}", "FIND {one} WITH note = {another}");
        String core = sameUser.get(sameUser.query("FIND Core").link("Summit")).link("C1");
        usePhone();
        for (String page : List.of("", "?query=FIND+Core", "?query=s", core.substring(1), "model", "status")) {
            open(page);
            assertFitsAPhone();
        }
    }

    private void editTheOnlyOwnShortcut() {
        chooseTool("Edit");
        awaitText("#shortcuts", "Cancel");
        assertThat(browser.findElements(By.linkText("Edit"))).hasSize(1);
        click("Edit");
        awaitText("#shortcuts", "Submit");
    }

    private void chooseTool(String tool) {
        find("summary").click();
        click(tool);
    }
}
