package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server with a small data model for all the tests of a class, which therefore use names of their own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServedLab {
    Path storeFolder;
    TestServer server;
    Client client;

    @BeforeAll
    void startServer(@TempDir Path folder) {
        storeFolder = folder.resolve("store");
        server = TestServer.on(storeFolder);
        client = Client.loggedIn(server);
        client.insert("""
                <RecordType name="Sample"/>
                <RecordType name="Core"><Parent name="Sample"/></RecordType>
                <RecordType name="Site"/>
                <Property name="mass" datatype="DOUBLE" unit="g"/>
                <Property name="note" datatype="TEXT"/>
                <Property name="link" datatype="REFERENCE"/>""").ids();
    }

    @AfterAll
    void stopServer() {
        server.close();
        assertThat(server.warnings()).isEmpty();
    }

    static String sample(String attributes, String content) {
        return "<Record " + attributes + "><Parent name='Sample'/>" + content + "</Record>";
    }

    String insertSample(String content) {
        return client.insert(sample("", content)).id();
    }
}
