package dev.grazer.cli;

import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ConverterTree;
import dev.grazer.scan.Engine;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Scanner;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "scan",
        description = "Prints the records that a cfood makes of a folder. It needs no store and merges nothing.",
        footer = {"", "Example:", "  grazer scan examples/lab/cfood.yml examples/lab/data"})
final class ScanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "CFOOD", description = "The cfood.")
    String cfood;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DIR", description = "The folders to scan.")
    List<String> folders;

    @Mixin
    ScanOptions options;

    @Mixin
    TraceOptions trace;

    @Mixin
    FormatOption format;

    ScanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ScanRequest request =
                options.request(folders.stream().map(terminal::file).toList(), false);
        return trace.during(terminal, terminal.file(cfood), traces -> {
            try (Engine engine = Engine.startAhead()) {
                return scan(request.tracedBy(traces), engine);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private int scan(ScanRequest request, Engine engine) throws IOException {
        ConverterTree tree = ConverterTree.load(terminal.file(cfood), terminal.workingDirectory(), terminal);
        Map<List<Value>, Long> countsByParents = new HashMap<>();
        ScanSummary summary;
        try (Spool spool = new Spool()) {
            try (Scanner scanner = new Scanner(engine.context(), tree, BackReferences.NONE);
                    RecordPrinter printer = RecordPrinter.open(format, spool);
                    ScanProgress progress = new ScanProgress(terminal)) {
                summary = scanner.scan(request, new Printing(printer, countsByParents), progress);
            }
            spool.copyTo(terminal.out());
        }
        if (summary.records() == 0) {
            terminal.warn(summary.explainNoRecords());
        } else if (!format.isJson()) {
            terminal.tell(Messages.count(summary.records(), "record") + ": " + byType(countsByParents));
        }
        return 0;
    }

    private static String byType(Map<List<Value>, Long> countsByParents) {
        return countsByParents.entrySet().stream()
                .map(count -> Map.entry(typeName(count.getKey()), count.getValue()))
                .sorted(Map.Entry.comparingByKey())
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    private static String typeName(List<Value> parents) {
        return parents.isEmpty()
                ? "without a parent"
                : parents.stream().map(Value::text).collect(Collectors.joining("+"));
    }

    private record Printing(RecordPrinter printer, Map<List<Value>, Long> countsByParents) implements ScanListener {
        @Override
        public void records(List<ScannedRecord> finished) {
            try {
                for (ScannedRecord record : finished) {
                    countsByParents.merge(record.parents(), 1L, Long::sum);
                    printer.print(new RecordPrinter.Row(
                            record.key().number(),
                            record.role(),
                            record.name(),
                            record.description(),
                            record.path(),
                            record.parents(),
                            record.properties(),
                            record.origin()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void unitFailed(Unit unit, InputException fault) {
            throw fault;
        }
    }
}
