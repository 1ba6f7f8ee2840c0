package dev.grazer.cli;

import dev.grazer.entity.Role;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.Engine;
import dev.grazer.scan.routes.Scanner;
import dev.grazer.scan.tree.ConverterTree;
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
        Map<String, Long> countsByType = new HashMap<>();
        ScanSummary summary;
        try (OutputSpool spool = new OutputSpool()) {
            Scanner scanner = new Scanner(new CfoodRoutes(engine.context(), "scan"), tree, BackReferences.NONE);
            try (RecordPrinter printer = RecordPrinter.open(format, spool);
                    ScanProgress progress = new ScanProgress(terminal)) {
                summary = scanner.scan(request, new Printing(printer, countsByType), progress);
            }
            spool.copyTo(terminal.out());
        }
        if (summary.records() == 0) {
            terminal.warn(summary.explainNoRecords());
        } else if (!format.isJson()) {
            terminal.tell(Messages.count(summary.records(), "record") + ": " + byType(countsByType));
        }
        return 0;
    }

    private static String byType(Map<String, Long> countsByType) {
        return countsByType.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    private static String typeName(ScannedRecord record) {
        return switch (record.parents().size()) {
            case 0 -> record.role() == Role.FILE ? "File" : "without a parent";
            case 1 -> record.parents().get(0).text();
            default -> record.parents().stream().map(Value::text).collect(Collectors.joining("+"));
        };
    }

    private record Printing(RecordPrinter printer, Map<String, Long> countsByType) implements ScanListener {
        @Override
        public void records(List<ScannedRecord> finished) {
            try {
                for (ScannedRecord record : finished) {
                    countsByType.merge(typeName(record), 1L, Long::sum);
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
