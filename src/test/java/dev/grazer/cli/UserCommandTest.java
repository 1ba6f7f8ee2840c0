package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.text.UserFile;
import dev.grazer.web.Client;
import dev.grazer.web.TestServer;
import dev.grazer.web.login.Users;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserCommandTest {
    @TempDir
    Path folder;

    @Test
    void passwordIsKeptAsASaltedHashThatOnlyTheOwnerCanRead() throws IOException {
        Grazer.in(folder).typing(" pass wörd\r\n").run("user", "add", "bob");
        Grazer.in(folder).withVariable("GRAZER_PASSWORD", " pass wörd").run("user", "add", "Ada");

        Path users = folder.resolve(".grazer/users");
        assertThat(Files.readAllLines(users))
                .hasSize(2)
                .allMatch(line -> line.matches("\\w+:pbkdf2-sha512:210000:\\p{XDigit}{32}:\\p{XDigit}{128}"))
                .map(line -> line.substring(line.lastIndexOf(':')))
                .doesNotHaveDuplicates();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(users)))
                .isEqualTo("rw-------");
        assertThat(Grazer.in(folder).run("user", "list").out()).isEqualTo("Ada\nbob\n");
        try (TestServer server = TestServer.on(users.getParent())) {
            assertThat(new Client(server.url()).login("bob", " pass wörd").status())
                    .isEqualTo(200);
        }
    }

    @Test
    void roleIsAdminUnlessGivenAndOutlastsANewPassword() {
        Grazer grazer = Grazer.in(folder).withVariable("GRAZER_PASSWORD", "secret");
        Users users = new Users(UserFile.of(folder.resolve(".grazer")), 10);
        users.put("ada", "secret");
        users.put("bob", "secret");

        grazer.run("user", "add", "eve", "--role", "viewer");
        users.put("eve", "another");
        grazer.run("user", "role", "BOB", "editor");

        assertThat(grazer.run("user", "list", "--roles").out()).isEqualTo("ada\tadmin\nbob\teditor\neve\tviewer\n");
        assertThat(grazer.run("user", "list", "--roles", "--format", "json")
                        .json()
                        .at("/roles/eve")
                        .asText())
                .isEqualTo("viewer");
        assertThat(grazer.run("user", "role", "nobody", "admin").fault()).contains("there is no user");
        assertThat(grazer.run("user", "add", "mal", "--role", "root").code()).isEqualTo(2);
    }

    @Test
    void newStoreIsPrivateToItsOwner() throws IOException {
        Grazer grazer = Grazer.in(folder).typing("secret\n");
        grazer.run("crawl", Path.of("examples/lab").toAbsolutePath().toString(), "--store", "above/store");
        grazer.run("search", "oxide", "--store", "above/store");
        new Users(UserFile.of(folder.resolve("above/store")), 10).put("ada", "secret");

        try (Stream<Path> files = Files.walk(folder.resolve("above/store"))) {
            assertThat(files)
                    .hasSizeGreaterThan(4)
                    .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .as("%s", file)
                            .endsWith("------"));
        }
    }

    @Test
    void removedUserIsGone() {
        Grazer grazer = Grazer.in(folder);
        new Users(UserFile.of(folder.resolve(".grazer")), 10).put("grace", "secret");

        assertThat(grazer.run("user", "remove", "grase").fault()).endsWith("did you mean \"grace\"?");
        assertThat(grazer.run("user", "remove", "GRACE").code()).isZero();
        assertThat(grazer.run("user", "list", "--format", "json").json()).hasToString("{\"users\":[]}");
        assertThat(grazer.run("user", "list").err()).contains("grazer user add NAME");
    }

    @ParameterizedTest
    @CsvSource({
        "ada, '', no password was given",
        "ada, '\n', from 1 to 1000 characters",
        "a:b, x, cannot be a user's name"
    })
    void badUserIsRefusedAndMakesNothing(String name, String input, String cause) {
        assertThat(Grazer.in(folder).typing(input).run("user", "add", name).fault())
                .contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void passwordIsNoArgument() {
        assertThat(Grazer.in(folder).run("user", "add", "ada", "secret").code()).isEqualTo(2);
    }
}
