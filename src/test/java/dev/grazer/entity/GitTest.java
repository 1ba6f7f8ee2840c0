package dev.grazer.entity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
    @TempDir
    Path tree;

    @TempDir
    Path elsewhere;

    @Test
    void aNewRepositoryHasNoBranchCommitOrOrigin() throws Exception {
        git("init");

        assertThat(Git.getBranchIn(tree)).isEqualTo("HEAD");
        assertThat(Git.getCommitIn(tree)).isEmpty();
        assertThat(Git.getOriginUrlIn(tree)).isNull();
        Path diff = Git.getDiffIn(tree);
        assertThat(diff).isEmptyFile();
        Files.delete(diff);
    }

    @Test
    void tellsTheVersionFromAnyFolderOfTheTree() throws Exception {
        Path scripts = Files.createDirectory(tree.resolve("my scripts; $HOME"));
        Files.writeString(scripts.resolve("fit.py"), "old\n");
        git("init", "--initial-branch", "analysis");
        git("remote", "add", "origin", elsewhere.resolve("gone.git").toString());
        git("add", ".");
        git("-c", "user.name=test", "-c", "user.email=test", "commit", "--no-gpg-sign", "-m", "Start");
        Files.writeString(scripts.resolve("fit.py"), "new\n");

        assertThat(Git.getBranchIn(scripts)).isEqualTo("analysis");
        assertThat(Git.getCommitIn(scripts)).isEqualTo(git("log", "-1", "--format=%h"));
        assertThat(Git.getOriginUrlIn(scripts))
                .isEqualTo(elsewhere.resolve("gone.git").toString());
        assertThat(Git.getDiffIn(scripts, elsewhere))
                .hasParent(elsewhere)
                .content()
                .contains("-old\n+new\n");

        git("checkout", "--detach");
        assertThat(Git.getBranchIn(scripts)).isEqualTo("HEAD");
    }

    @Test
    void outsideAWorkTreeNamesTheFolderAndLeavesNoFile() {
        assertThatThrownBy(() -> Git.getDiffIn(tree, elsewhere)).hasMessage(tree + ": not a folder in a Git work tree");
        assertThat(elsewhere).isEmptyDirectory();
    }

    private String git(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(tree.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }
}
