package dev.grazer.cli;

import dev.grazer.scan.ScanMonitor;
import dev.grazer.text.Messages;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a scan's warnings and traces, and on a terminal a progress bar, which goes away when this is closed. */
final class ScanProgress implements ScanMonitor, AutoCloseable {
    private static final int STEPS = 100;
    private static final int WIDTH = 78;
    private static final int MILLISECONDS_BETWEEN_UPDATES = 200;

    private final Terminal terminal;
    private final @Nullable ProgressBar bar;

    ScanProgress(Terminal terminal) {
        this.terminal = terminal;
        bar = !terminal.interactive()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("Scanning")
                        .setInitialMax(STEPS)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(MILLISECONDS_BETWEEN_UPDATES)
                        .continuousUpdate()
                        .hideEta()
                        .setConsumer(new DelegatingProgressBarConsumer(terminal::drawStatus, WIDTH))
                        .build();
    }

    @Override
    public void warn(String message) {
        terminal.warn(message);
    }

    @Override
    public void trace(String line) {
        terminal.tell("debug_match: " + line);
    }

    @Override
    public void progress(double done, long records) {
        if (bar != null) {
            bar.stepTo(Math.max(bar.getCurrent(), (long) (done * STEPS)));
            bar.setExtraMessage(Messages.count(records, "record"));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.drawStatus("");
        }
    }
}
