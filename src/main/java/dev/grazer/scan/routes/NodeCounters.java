package dev.grazer.scan.routes;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import javax.management.JMException;
import javax.management.ObjectName;

/** Counts what one node does, on any number of threads. */
final class NodeCounters implements NodeMXBean {
    final LongAdder tried = new LongAdder();
    final LongAdder matched = new LongAdder();
    final LongAdder records = new LongAdder();
    final LongAdder faults = new LongAdder();
    final LongAdder nanoseconds = new LongAdder();

    private final ObjectName name;

    private NodeCounters(ObjectName name) {
        this.name = name;
    }

    static NodeCounters register(String source, String path) {
        String value = path.matches("[^,=:\"*?\\n]+") ? path : ObjectName.quote(path);
        try {
            NodeCounters counters =
                    new NodeCounters(new ObjectName("dev.grazer:type=Node,source=" + source + ",name=" + value));
            counters.unregister();
            ManagementFactory.getPlatformMBeanServer().registerMBean(counters, counters.name);
            return counters;
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }

    void unregister() {
        try {
            ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
        } catch (JMException notRegistered) {
            // That is all that was wanted.
        }
    }

    @Override
    public long getTried() {
        return tried.sum();
    }

    @Override
    public long getMatched() {
        return matched.sum();
    }

    @Override
    public long getRecords() {
        return records.sum();
    }

    @Override
    public long getFaults() {
        return faults.sum();
    }

    @Override
    public long getTimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(nanoseconds.sum());
    }
}
