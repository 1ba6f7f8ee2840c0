package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.grazer.Slow;
import dev.grazer.web.TestServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The shown lab in Chromium, with a new user who has logged in for each test. */
@Slow
abstract class InBrowser extends ShownLab {
    private static final long PHONE_WIDTH = 360;

    ChromeDriver browser;
    Visitor sameUser;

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
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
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

    /** Makes the window as narrow as a phone's, until the next test. */
    void usePhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", PHONE_WIDTH, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    void assertFitsAPhone() {
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .as(browser.getCurrentUrl())
                .isLessThanOrEqualTo(PHONE_WIDTH);
    }

    /** Presses Tab until the control with this name has the focus. */
    void tabTo(String name) {
        for (int presses = 0; presses < 150; presses++) {
            press(Keys.TAB);
            if (browser.switchTo().activeElement().getAccessibleName().strip().equals(name)) {
                return;
            }
        }
        throw new AssertionError("the keyboard does not reach " + name + " at " + browser.getCurrentUrl());
    }

    /** Follows a link or presses a button by keyboard, and checks that the next page has the texts and fits a phone. */
    void choose(String name, String selector, String... texts) {
        tabTo(name);
        press(Keys.ENTER);
        awaitText(selector, texts);
        assertFitsAPhone();
    }

    void open(String address) {
        browser.get(server.url() + address);
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    void click(String label) {
        browser.findElements(By.xpath("//a[.='" + label + "'] | //button[.='" + label + "']")).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow()
                .click();
    }

    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** Waits for the page's script too, which runs after the text has appeared. */
    void awaitText(String selector, String... texts) {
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
