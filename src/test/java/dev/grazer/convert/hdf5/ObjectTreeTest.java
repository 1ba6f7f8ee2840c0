package dev.grazer.convert.hdf5;

import static dev.grazer.convert.hdf5.Hdf5Files.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.convert.Children;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectTreeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"types-old", "types-new", "layouts-old", "links-old", "links-new", "order-new", "shared"})
    void mutatedFileIsReadOrRefusedByName(String file) throws Exception {
        BadInput.readsOrRefusesMutationsOf(bytes(file), "scan.h5", 150, content -> names(content, false));
    }

    @Test
    void indexThatHoldsItselfIsRefused() throws IOException {
        byte[] file = bytes("layouts-old");
        int tree = new String(file, ISO_8859_1).indexOf("TREE");
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(tree + 5, (byte) 1)
                .putLong(tree + 32, tree);

        assertThatThrownBy(() -> names(file, false))
                .hasMessage("scan.h5: is damaged at \"/\": the index of its members is tangled");
    }

    @Test
    void alteredValueIsFoundByItsChecksum() throws IOException {
        byte[] file = bytes("types-new");
        file[new String(file, ISO_8859_1).indexOf(" ab  ")] = 'x';

        assertThatThrownBy(() -> names(file, false)).hasMessage("scan.h5: is damaged at \"/\": a checksum is wrong");
    }

    @Test
    void linksFromAnArchiveStayInIt() throws IOException {
        Grazer.in(folder).file("part.hdf", bytes("layouts-new")).file("data/parts/part.hdf", bytes("layouts-new"));

        assertThat(names(bytes("links-new"), false)).contains("far", "up");
        assertThat(names(bytes("links-new"), true)).contains("far").doesNotContain("up");
    }

    @Test
    void fewFilesAreOpenAtOnceAndNoneAfterwards() throws IOException {
        List<FileChannel> channels = new ArrayList<>();
        try (OpenFiles files = new OpenFiles(Warnings.IGNORE, linked -> {})) {
            for (int i = 0; i < 40; i++) {
                channels.add(files.channel(Files.createFile(folder.resolve(i + ".h5"))));
            }
            assertThat(channels).filteredOn(FileChannel::isOpen).hasSize(16);
            assertThat(files.channel(folder.resolve("0.h5")).isOpen()).isTrue();
        }
        assertThat(channels).noneMatch(FileChannel::isOpen);
    }

    private List<String> names(byte[] content, boolean fromArchive) throws IOException {
        Grazer.in(folder).file("data/scan.h5", content);
        FileElement file =
                new FileElement("scan.h5", new UserFile(folder.resolve("data/scan.h5"), "scan.h5"), fromArchive);
        List<String> names = new ArrayList<>();
        try (OpenFiles files = new OpenFiles(Warnings.IGNORE, linked -> {})) {
            addNames(new ObjectTree(file, files).rootChildren(), 3, names);
        }
        return names;
    }

    private static void addNames(Children children, int depth, List<String> names) throws IOException {
        for (Element child = children.next(); child != null; child = children.next()) {
            names.add(child.name());
            if (child instanceof H5GroupElement group && depth > 0) {
                addNames(group.tree().children(group.path(), group.header()), depth - 1, names);
            } else if (child instanceof H5DatasetElement dataset) {
                Attributes.of(dataset.path(), dataset.header()).forEach(attribute -> names.add(attribute.name()));
            }
        }
    }
}
