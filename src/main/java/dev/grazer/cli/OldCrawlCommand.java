package dev.grazer.cli;

import dev.grazer.sync.SecurityMode;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** What {@code bin/linkahead-crawler} and {@code bin/caosdb-crawler} run: a crawl as the Python crawler's users call it. */
@Command(
        name = OldCrawlCommand.NAME,
        hidden = true,
        customSynopsis = "linkahead-crawler [OPTIONS] CFOOD DIRECTORY",
        footer = {"", "Under this name -s defaults to retrieve on every store, and -n also writes dry.yml."})
final class OldCrawlCommand extends CrawlCommand {
    static final String NAME = "linkahead-crawler";

    private static final List<String> OLD_OPTIONS = List.of(
            "--help",
            "--restrict",
            "--restrict-path",
            "--provenance",
            "--debug",
            "--add-cwd-to-path",
            "--security-mode",
            "--dry-run",
            "--load-identifiables",
            "--unique-names",
            "--prefix",
            "--remove-prefix",
            "--add-prefix");

    OldCrawlCommand(Terminal terminal) {
        super(terminal);
    }

    /** Spells out what is short for one old option, so that Grazer's further options make no such call ambiguous. */
    static String[] spellOut(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals(NAME)) {
            return arguments;
        }
        String[] spelt = arguments.clone();
        for (int i = 0; i < spelt.length && !spelt[i].equals("--"); i++) {
            String name = spelt[i].split("=", 2)[0];
            List<String> meant = OLD_OPTIONS.stream()
                    .filter(option -> option.startsWith(name))
                    .toList();
            if (meant.size() == 1) {
                spelt[i] = meant.get(0) + spelt[i].substring(name.length());
            }
        }
        return spelt;
    }

    @Override
    public Integer call() throws IOException {
        if (folders.size() != 1) {
            throw new ParameterException(command.commandLine(), "give a CFOOD and one DIRECTORY");
        }
        if (mode == null) {
            mode = SecurityMode.RETRIEVE;
        }
        return super.call();
    }

    @Override
    boolean writesDryFile() {
        return true;
    }
}
