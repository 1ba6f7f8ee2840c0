package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.grazer.web.TestServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

class BrowserTest extends ShownLab {
    private ChromeDriver browser;
    private Visitor sameUser;

    @BeforeAll
    void startBrowser(@TempDir Path profile) {
        browser = Chromium.start(profile);
    }

    @AfterAll
    void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void logInByKeyboard() {
        String user = newUser();
        sameUser = Visitor.loggedIn(server.url(), user);
        browser.manage().deleteAllCookies();
        open("signin");
        find("[name=username]").sendKeys(user, Keys.TAB, TestServer.PASSWORD, Keys.ENTER);
        awaitText(".account", user);
    }

    @AfterEach
    void policyHasBlockedNothingAndNoScriptHasFailed() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .map(LogEntry::getMessage)
                .noneMatch(message -> message.contains("Content Security Policy") || message.contains("Uncaught"));
    }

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
        choose("Delete");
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
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            for (String page : List.of("", "?query=FIND+Core", core.substring(1), "model", "status")) {
                open(page);
                assertThat(browser.executeScript("return document.documentElement.scrollWidth <= 360"))
                        .as(page)
                        .isEqualTo(true);
            }
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    private void editTheOnlyOwnShortcut() {
        choose("Edit");
        awaitText("#shortcuts", "Cancel");
        assertThat(browser.findElements(By.linkText("Edit"))).hasSize(1);
        click("Edit");
        awaitText("#shortcuts", "Submit");
    }

    private void choose(String tool) {
        find("summary").click();
        click(tool);
    }

    private void open(String address) {
        browser.get(server.url() + address);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void click(String label) {
        browser.findElements(By.xpath("//a[.='" + label + "'] | //button[.='" + label + "']")).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow()
                .click();
    }

    private void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** Waits for the page's script too, which runs after the text has appeared. */
    private void awaitText(String selector, String... texts) {
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> {
                    assertThat(find(selector).getText()).contains(texts);
                    assertThat(browser.executeScript("return document.readyState"))
                            .isEqualTo("complete");
                });
    }
}
