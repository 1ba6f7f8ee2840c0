package dev.grazer.cli;

import dev.grazer.scan.ScanMonitor;
import dev.grazer.text.Messages;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a scan's warnings and traces, and on a terminal a progress bar for each step, which goes away at the end. */
final class ScanProgress implements ScanMonitor, AutoCloseable {
    private static final int STEPS = 100;
    private static final int WIDTH = 78;
    private static final int MILLISECONDS_BETWEEN_UPDATES = 200;

    private final Terminal terminal;
    private @Nullable ProgressBar bar;

    ScanProgress(Terminal terminal) {
        this.terminal = terminal;
        show("Scanning", 0, "");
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
        if (terminal.interactive()) {
            show("Scanning", done, Messages.count(records, "record"));
        }
    }

    @Override
    public void step(String step, long done, long total) {
        show(step, total == 0 ? 0 : (double) done / (double) total, "");
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.drawStatus("");
        }
    }

    private void show(String step, double done, String note) {
        if (!terminal.interactive()) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(step)) {
            close();
            bar = new ProgressBarBuilder()
                    .setTaskName(step)
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(MILLISECONDS_BETWEEN_UPDATES)
                    .continuousUpdate()
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(terminal::drawStatus, WIDTH))
                    .build();
        }
        bar.stepTo(Math.max(bar.getCurrent(), (long) (done * STEPS)));
        bar.setExtraMessage(note);
    }
}
