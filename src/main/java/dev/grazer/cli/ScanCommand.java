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
import dev.grazer.sync.validate.RecordValidator;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "scan",
        description = "Prints the records that a cfood makes of a folder. It needs no store and merges nothing.",
        customSynopsis = {"grazer scan [OPTIONS] CFOOD DIR...", "   or: grazer scan [OPTIONS] --records FILE"},
        footer = {
            "",
            "Examples:",
            "  grazer scan examples/lab/cfood.yml examples/lab/data",
            "  grazer scan --records records.json --validate model.yml"
        })
final class ScanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", arity = "0..1", paramLabel = "CFOOD", description = "The cfood.")
    @Nullable
    String cfood;

    @Parameters(index = "1..*", paramLabel = "DIR", description = "The folders to scan.")
    List<String> folders = new ArrayList<>();

    @Option(
            names = "--validate",
            paramLabel = "MODEL",
            description = "Check the records against this data model, and print them only if all fit.")
    @Nullable
    String model;

    @Mixin
    RecordsOption handed;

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
        if (handed.isGiven() ? cfood != null : folders.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "name either a CFOOD and a DIR to scan, or --records FILE");
        }
        RecordValidator validator = model == null ? null : RecordValidator.of(terminal.file(model), terminal);
        if (cfood == null) {
            return print(validator, handed.read(terminal)::replay);
        }
        UserFile file = terminal.file(cfood);
        ScanRequest request =
                options.request(folders.stream().map(terminal::file).toList(), false);
        return trace.during(terminal, file, traces -> {
            try (Engine engine = Engine.startAhead()) {
                return print(validator, listener -> scan(file, request.tracedBy(traces), engine, listener));
            }
        });
    }

    private void scan(UserFile file, ScanRequest request, Engine engine, ScanListener listener) {
        ConverterTree tree = ConverterTree.load(file, terminal.workingDirectory(), terminal);
        Scanner scanner = new Scanner(new CfoodRoutes(engine.context(), "scan"), tree, BackReferences.NONE);
        ScanSummary summary;
        try (ScanProgress progress = new ScanProgress(terminal)) {
            summary = scanner.scan(request, listener, progress);
        }
        if (summary.records() == 0) {
            terminal.warn(summary.explainNoRecords());
        }
    }

    private int print(@Nullable RecordValidator validator, Consumer<ScanListener> source) {
        Map<String, Long> countsByType = new HashMap<>();
        Consumer<ScannedRecord> counter =
                format.isJson() ? record -> {} : record -> countsByType.merge(typeName(record), 1L, Long::sum);
        try (OutputSpool spool = new OutputSpool()) {
            try (RecordPrinter printer = RecordPrinter.open(format, spool)) {
                source.accept(new Printing(printer, counter, validator));
            }
            List<String> mistakes = validator == null ? List.of() : validator.mistakes();
            if (!mistakes.isEmpty()) {
                mistakes.forEach(terminal::error);
                return Main.FAULT;
            }
            spool.copyTo(terminal.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long count = countsByType.values().stream().mapToLong(Long::longValue).sum();
        if (count > 0) {
            terminal.tell(Messages.count(count, "record") + ": " + byType(countsByType));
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

    private record Printing(
            RecordPrinter printer,
            Consumer<ScannedRecord> counter,
            @Nullable RecordValidator validator) implements ScanListener {
        @Override
        public void records(List<ScannedRecord> finished) {
            if (validator != null) {
                validator.records(finished);
            }
            try {
                for (ScannedRecord record : finished) {
                    counter.accept(record);
                    printer.print(new RecordPrinter.Row(
                            record.key().number(),
                            record.role(),
                            record.id(),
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
