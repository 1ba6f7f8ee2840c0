package dev.grazer.service;

import dev.grazer.sync.Crawl;
import dev.grazer.web.page.CrawlStatus;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the web page shows of the sources, and asks of them. */
final class SourceStatusView implements CrawlStatus {
    private static final String TRIGGER = "web page";

    private final List<LiveSource> sources;
    private final Requests requests;
    private final Path workingDirectory;

    SourceStatusView(List<LiveSource> sources, Requests requests, Path workingDirectory) {
        this.sources = sources;
        this.requests = requests;
        this.workingDirectory = workingDirectory;
    }

    @Override
    public List<Source> sources() {
        return sources.stream()
                .map(source -> new Source(
                        source.name(), source.folder().file().shown(), source.backlog() > 0, source.waitsAfterUndo()))
                .toList();
    }

    @Override
    public List<Crawl> recentCrawls() {
        return sources.stream()
                .flatMap(source -> source.progress().recent().stream())
                .sorted(Comparator.comparing(Crawl::started).reversed())
                .toList();
    }

    @Override
    public List<Failure> failures() {
        Map<List<String>, Failure> byUnit = new LinkedHashMap<>();
        sources.forEach(source -> source.progress().failures().stream()
                .map(failed -> new Failure(source.name(), failed.unit().path(), failed.message()))
                .forEach(failure -> byUnit.putIfAbsent(List.of(failure.source(), failure.unit()), failure)));
        return List.copyOf(byUnit.values());
    }

    @Override
    public void crawl(String source) {
        requests.source(source).request(Work.Depth.CHANGED, TRIGGER);
    }

    @Override
    public void resumeAfterUndo(String source) {
        requests.source(source).resumeAfterUndo();
    }

    @Override
    public void retry(Failure failure) {
        Path unit = workingDirectory.resolve(failure.unit()).normalize();
        requests.source(failure.source()).add(Work.on(unit, Work.Depth.CHANGED_AND_FAILED, TRIGGER));
    }
}
