package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.login.UserRole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Each test uses only the keyboard, on a screen as narrow as a phone's. */
class BrowsingByKeyboardTest extends InBrowser {
    @BeforeEach
    void narrowTheWindow() {
        usePhone();
    }

    @Test
    void wordsLeadToARecord() {
        tabTo("Log out");
        press(Keys.TAB, "c120 FINE", Keys.ENTER);
        awaitText("#results", "1 result");

        choose("C120", "#properties", "120 m");
    }

    @Test
    void typeIsSortedFilteredAndBookmarked() {
        choose("Core", "#results", "120 results");
        choose("depth", "[aria-sort=ascending]", "depth");
        choose("depth", "[aria-sort=descending]", "depth");
        choose("Filters", "#facets", "note");
        choose("fine", "#results", "119 results");
        choose("Filters", "#facets", "depth");
        tabTo("depth from");
        press("7", Keys.TAB, "9", Keys.ENTER);
        awaitText("#equivalent", "FIND RECORD Core WITH note = 'fine' AND depth >= 7 m AND depth <= 9 m");

        browser.navigate().refresh();

        assertThat(browser.findElements(By.cssSelector("#results tbody th")))
                .map(WebElement::getText)
                .containsExactly("C9", "C8", "C7");
        choose("Remove the filter depth >= 7 m", "#results", "8 results");
        tabTo("RO-Crate");
        assertThat(sameUser.get(browser.switchTo().activeElement().getDomAttribute("href"))
                        .html())
                .startsWith("PK")
                .contains("ro-crate-metadata.json");
    }

    @Test
    void filtersOfALargeResultFollowTheTable() {
        System.setProperty("grazer.limit.facet-results-at-once", "100");
        try {
            assertThat(sameUser.query("FIND Core").text()).contains("Count the values");
            open("?query=FIND+Core");
            awaitText("#facets", "Summit", "119");
        } finally {
            System.clearProperty("grazer.limit.facet-results-at-once");
        }
    }

    @Test
    void dateStaysRightOfARightToLeftFolder() {
        open("?query=FIND+Core&is.note=" + PageAddresses.encode("/ניסוי/2025-02-11"));

        assertThat(browser.executeScript("""
                        const chip = document.querySelector('#filters a');
                        const date = document.createRange();
                        date.setStart(chip.lastChild, 1);
                        date.setEnd(chip.lastChild, 11);
                        return date.getBoundingClientRect().left >= chip.querySelector('bdi').getBoundingClientRect().right""")).isEqualTo(true);
    }

    @Test
    void textsOfTheDiagramKeepApart() {
        grazer.file(
                        "wide.yml",
                        "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW: {recommended_properties: {MMMMMMMMMMMMMMMMMMMMMMMMMMMMMM: {datatype: LIST<DOUBLE>, unit: WWWWWW}}}")
                .run("model", "sync", "--yes", "wide.yml");
        choose("Data model", "#types", "WWW");

        assertThat(browser.executeScript("""
                        return [...document.querySelectorAll('.diagram text')].filter(text => {
                          const own = text.getBBox();
                          const next = text.nextElementSibling;
                          return own.x + own.width > (next?.matches('.datatype') && next.textContent ? next.getBBox().x : 208);
                        }).length""")).isEqualTo(0L);
    }

    @Test
    void viewerIsOfferedNothingThatWrites() {
        server.users().setRole(find(".account span").getText(), UserRole.VIEWER);

        choose("Core", ".account", "(viewer)");

        assertThat(browser.findElements(By.cssSelector(".menu"))).isEmpty();
    }
}
