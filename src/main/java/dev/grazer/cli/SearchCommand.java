package dev.grazer.cli;

import dev.grazer.store.browse.SearchWords;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "search",
        description = {
            "Finds Records and Files by words in their names, texts and paths, the best matches first.",
            "What starts with FIND, COUNT or SELECT is run as a query."
        },
        footer = {"", "Examples:", "  grazer search TIN-01", "  grazer search oxide annealing --format json"})
final class SearchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "WORDS", description = "Words, or their starts, in any letter case.")
    List<String> words;

    @Mixin
    StoreOptions storeOptions;

    @Mixin
    ResultOptions options;

    SearchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String typed = String.join(" ", words);
        ResultPrinter printer = new ResultPrinter(storeOptions, options, terminal);
        return SearchWords.isQuery(typed) ? printer.printQuery(typed) : printer.printSearch(new SearchWords(typed));
    }
}
