package dev.grazer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the links of the manual, as GitHub would. Addresses on the web are not fetched. */
class ManualLinksTest {
    private static final Path INDEX = Path.of("docs/README.md");

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(files("docs", ".md"));
        pages.addAll(List.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(links(INDEX).stream().map(link -> target(INDEX, link)))
                .containsAll(files("docs", ".md").stream()
                        .filter(page -> !page.equals(INDEX))
                        .toList());
    }

    @Test
    void everyPageThatAMessageOrCommentNamesExists() throws IOException {
        List<String> named = new ArrayList<>();
        for (String folder : List.of("src/main/java", "src/main/resources", "bin", "config", "routes", "k8s")) {
            for (Path file : files(folder, "")) {
                named.addAll(captures("\\b(docs/[\\w/-]+\\.md)", Files.readString(file, StandardCharsets.ISO_8859_1)));
            }
        }

        assertThat(named).isNotEmpty().allMatch(page -> Files.exists(Path.of(page)));
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.md"), "## `grazer crawl`, again\n```sh\n# comment\n```\n");
        Path page = Files.writeString(
                folder.resolve("a.md"),
                "# Top\n[1](#top) [2](b.md#grazer-crawl-again) [3](c.md) [4](#bottom) [5](b.md#comment)");

        assertThat(brokenLinks(page)).containsExactly("c.md", "#bottom", "b.md#comment");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links(page)) {
            Path target = target(page, link);
            int hash = link.indexOf('#');
            if (!Files.exists(target) || (hash >= 0 && !anchors(target).contains(link.substring(hash + 1)))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<String> links(Path page) throws IOException {
        return captures("]\\((?!https?:)([^)\\s]+)\\)", prose(page).replaceAll("`[^`\n]*`", ""));
    }

    private static Path target(Path page, String link) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.replaceFirst("#.*", "")).normalize();
    }

    private static List<String> anchors(Path page) throws IOException {
        return captures("(?m)^#+ (.+)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```", "");
    }

    private static List<String> captures(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(result -> result.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }
}
