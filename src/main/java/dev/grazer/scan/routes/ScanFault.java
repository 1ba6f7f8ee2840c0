package dev.grazer.scan.routes;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.scan.UnsettledFileException;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** A fault that says which data file, element and node it comes from. */
final class ScanFault extends InputException {
    private ScanFault(SourceLocation where, String problem, Throwable cause) {
        super(where, problem, cause);
    }

    /** Puts a converter's failure in its place. What has a place already, or is not about the input, stays as it is. */
    static RuntimeException of(Throwable failure, CfoodNode node, ElementPath path) {
        if (failure instanceof ScanFault
                || failure instanceof UnsettledFileException
                || failure instanceof CancellationException
                || (failure instanceof GrazerException && !(failure instanceof InputException))) {
            return (RuntimeException) failure;
        }
        String file = path.source().file().shown();
        InputException fault = asInputFault(failure, node, file);
        SourceLocation where = Objects.requireNonNullElse(fault.where(), SourceLocation.of(file));
        String context = (where.file().equals(file) ? "" : "in " + file + ", ")
                + (path.element() instanceof PathElement ? "" : "element " + path + ", ")
                + "node " + node.path() + " at " + node.where().file() + ":"
                + node.where().line();
        return new ScanFault(where, fault.problem() + " (" + context + ")", failure);
    }

    private static InputException asInputFault(Throwable failure, CfoodNode node, String file) {
        if (failure instanceof InputException fault) {
            return fault;
        }
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof IOException unreadable) {
            return InputException.unreadable(file, unreadable);
        }
        if (failure instanceof OutOfMemoryError) {
            return new InputException(
                    "out of memory while reading this; allow more, for example with JAVA_OPTS=-Xmx4g");
        }
        return new InputException(
                failure instanceof StackOverflowError
                        ? "is nested too deeply"
                        : "unexpected failure of the converter " + node.type() + ": " + failure);
    }
}
