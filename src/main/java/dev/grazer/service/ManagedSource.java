package dev.grazer.service;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** The MBean of a source. */
final class ManagedSource implements SourceMXBean {
    private final LiveSource source;

    private ManagedSource(LiveSource source) {
        this.source = source;
    }

    /** Returns what takes it off the server again. */
    static AutoCloseable register(LiveSource source) throws JMException {
        ObjectName name = new ObjectName("dev.grazer:type=Source,name=" + source.name());
        ManagementFactory.getPlatformMBeanServer().registerMBean(new ManagedSource(source), name);
        return () -> ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
    }

    @Override
    public String getFolder() {
        return source.folder().root().toString();
    }

    @Override
    public long getCrawls() {
        return source.progress().totals().crawls();
    }

    @Override
    public long getFaults() {
        return source.progress().totals().faults();
    }

    @Override
    public long getInserted() {
        return source.progress().totals().inserted();
    }

    @Override
    public long getUpdated() {
        return source.progress().totals().updated();
    }

    @Override
    public long getDeleted() {
        return source.progress().totals().deleted();
    }

    @Override
    public int getBacklog() {
        return source.backlog();
    }

    @Override
    public String getLastSuccess() {
        return source.progress().lastSuccess().map(Instant::toString).orElse("");
    }

    @Override
    public List<String> getFailedUnits() {
        return source.progress().failures().stream()
                .map(failure -> failure.unit().path() + ": " + failure.message())
                .toList();
    }

    @Override
    public String getProblem() {
        return source.problem();
    }

    @Override
    public boolean isPaused() {
        return source.isPaused();
    }

    @Override
    public void crawl() {
        source.request(Work.Depth.CHANGED, "JMX");
    }

    @Override
    public void crawlInFull() {
        source.request(Work.Depth.ALL, "JMX");
    }

    @Override
    public void retry() {
        source.request(Work.Depth.CHANGED_AND_FAILED, "JMX");
    }

    @Override
    public void pause() {
        source.pause();
    }

    @Override
    public void resume() {
        source.resume();
    }
}
