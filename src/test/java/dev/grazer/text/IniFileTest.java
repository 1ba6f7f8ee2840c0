package dev.grazer.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IniFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void readsTheSyntaxOfConfigparser() throws IOException {
        IniFile ini = read("""
                [DEFAULT]
                host = lab
                ; a comment
                [Connection]
                URL: https://%(host)s:8443/a=b
                password = "100%% # sure"
                note = one
                # not part of it
                  two

                    three

                ssl_insecure = Yes
                """);

        assertThat(ini.get("Connection", "url")).contains("https://lab:8443/a=b");
        assertThat(ini.get("Connection", "password")).contains("\"100% # sure\"");
        assertThat(ini.get("Connection", "note")).contains("one\ntwo\n\nthree");
        assertThat(ini.getBoolean("Connection", "ssl_insecure")).contains(true);
        assertThat(ini.get("connection", "url")).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "password = hunter2 | 1 | a section such as",
                "[Connection]/hunter2 | 2 | key = value",
                "[Connection]/password = hunter2%x | 2 | write %%",
                "[Connection]/password = %(hunter2)s | 2 | write %%",
                "[Connection]/password = hunter2%(password)s | 2 | circle",
                "[Connection]/password = hunter2/Password = hunter2 | 3 | line 2",
                "[Connection]/[Connection] | 2 | twice"
            })
    void faultNamesItsLineAndNoSecret(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')).get("Connection", "password"))
                .hasMessageContainingAll("a.ini:" + line + ": ", cause)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void unknownSectionsAndKeysAreWarnings() throws IOException {
        read("[Conection]\n[Email]\nsmtp_prot = 25").warnOfUnknownKeys("Email", List.of("smtp_port"), warnings::add);

        assertThat(warnings)
                .containsExactly(
                        "a.ini: the unknown section \"Conection\" is ignored; did you mean \"Connection\"?",
                        "a.ini:3: this unknown key is ignored; did you mean \"smtp_port\"?");
    }

    @Test
    void firstFileThatExistsIsTheOnlyOneRead() throws IOException {
        Map<String, String> environment = Map.of("HOME", folder + "/home", "XDG_CONFIG_HOME", folder + "/xdg");
        assertThat(IniFile.find(environment, folder, warnings::add)).isEmpty();

        for (String place : List.of(
                "home/.pylinkahead.ini",
                "home/.config/linkahead/pylinkahead.ini",
                "xdg/linkahead/pylinkahead.ini",
                ".pylinkahead.ini",
                "pylinkahead.ini")) {
            Files.createDirectories(folder.resolve(place).getParent());
            Files.writeString(folder.resolve(place), "[Misc]\nplace = " + place);
            assertThat(IniFile.find(environment, folder, warnings::add).flatMap(ini -> ini.get("Misc", "place")))
                    .contains(place);
        }
        Map<String, String> naming = Map.of("HOME", folder + "/home", "PYLINKAHEADINI", "~/.pylinkahead.ini");
        assertThat(IniFile.find(naming, folder, warnings::add).flatMap(ini -> ini.get("Misc", "place")))
                .contains("home/.pylinkahead.ini");
        assertThatThrownBy(() -> IniFile.find(Map.of("PYLINKAHEADINI", "gone.ini"), folder, warnings::add))
                .hasMessage("gone.ini: no such file, but PYLINKAHEADINI names it");
    }

    private IniFile read(String text) throws IOException {
        return IniFile.read(new UserFile(Files.writeString(folder.resolve("a.ini"), text), "a.ini"), warnings::add);
    }
}
