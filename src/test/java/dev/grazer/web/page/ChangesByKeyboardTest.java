package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** Each test uses only the keyboard, on a screen as narrow as a phone's. */
class ChangesByKeyboardTest extends InBrowser {
    @BeforeEach
    void narrowTheWindow() {
        usePhone();
    }

    @Test
    void pendingRunIsAuthorisedAndUndone() {
        crawlProbes("held", "H-1,1.5\nH-2,1\n");
        grazer.file("held/data/passed over.txt", "");
        crawlProbes("held", "H-1,3.5\n", "-s", "insert");

        choose("Changes", "#pending", "Run of");
        choose(find("#pending a").getText(), "#diff", "1.5 g → 3.5 g");
        choose("Authorise", "#done", "1 updated");
        choose("Back to the changes", "#log", "Crawl");
        choose(find("#log a").getText(), "#diff", "1 updated");
        choose("Undo…", "#diff", "3.5 g → 1.5 g");
        choose("Undo the crawl", "#done", "1 updated");
        choose("Back to the changes", "#log", "undoes");
        String stale = find("#sources [data-label] a").getDomAttribute("href");
        choose(find("#sources [data-label] a").getText(), "#entries", "H-2", "orphan");
        choose("H-2", "#history", "insert");
        open(stale.substring(1).replace("stale", "unmatched"));
        awaitText("#entries", "passed over.txt");
        assertFitsAPhone();
    }

    @Test
    void imageAndTextArePreviewed() throws IOException {
        grazer.file("files/data/photo.png", Files.readAllBytes(Path.of("docs/images/web.png")))
                .file("files/data/page.html", MARKUP.repeat(20));
        crawlProbes("files", "P,1\n");
        server.folder().serveFiles();

        open("?query=photo");
        choose("photo.png", "#content", "Download");
        assertThat(find("img.preview").getDomProperty("naturalWidth")).isNotEqualTo("0");

        open("?query=page.html");
        choose("page.html", "#content", MARKUP);
        assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
        tabTo("Download");
    }
}
