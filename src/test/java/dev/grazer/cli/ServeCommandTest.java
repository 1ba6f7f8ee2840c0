package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.text.UserFile;
import dev.grazer.web.Client;
import dev.grazer.web.login.Users;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @Slow
    void servesItsFirstUserOnLoopbackUntilItIsTerminated() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0",
                "--store",
                folder.toString());
        command.environment().putAll(Map.of("GRAZER_USER", "ada", "GRAZER_PASSWORD", "secret"));
        Process process = command.start();
        try (BufferedReader messages = process.errorReader(UTF_8)) {
            String serving = messages.lines()
                    .filter(line -> line.startsWith("Serving"))
                    .findFirst()
                    .orElseThrow();
            Client client = new Client(serving.substring(serving.indexOf("http://127.0.0.1:")));
            client.login("ada", "secret");
            assertThat(client.get("Info").all("UserInfo/@username")).containsExactly("ada");

            process.toHandle().destroy();

            assertThat(process.waitFor()).isZero();
            assertThat(messages.lines()).containsExactly("Stopping.");
            assertThat(folder.resolve("store.sqlite-wal")).doesNotExist();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void firstStartSaysHowToAddAUser() throws IOException {
        assertThat(serveOnABusyPort(Grazer.in(folder)).err()).contains("\"grazer user add NAME --store lab\"");
    }

    @Test
    void environmentAddsNoUserToAStoreThatHasOne() throws IOException {
        new Users(UserFile.of(folder.resolve("lab")), 10).put("ada", "secret");

        serveOnABusyPort(Grazer.in(folder).withVariable("GRAZER_USER", "eve").withVariable("GRAZER_PASSWORD", "x"));

        assertThat(Grazer.in(folder).run("user", "list", "--store", "lab").out())
                .isEqualTo("ada\n");
    }

    @ParameterizedTest
    @CsvSource({"--port=70000, from 0 to 65535", "--tls-key=key.pem, go together"})
    void wrongOptionIsWrongUsage(String option, String cause) {
        Grazer.Result result = Grazer.in(folder).run("serve", option);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void storeAndServerDoNotGoTogether() {
        Grazer.Result result = Grazer.in(folder).run("serve", "--store", "lab", "--url", "http://127.0.0.1");

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("--url is for a server");
    }

    private static Grazer.Result serveOnABusyPort(Grazer grazer) throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Grazer.Result result = grazer.run("serve", "--store", "lab", "--port", "" + busy.getLocalPort());
            assertThat(result.fault()).contains("the port is in use");
            return result;
        }
    }
}
