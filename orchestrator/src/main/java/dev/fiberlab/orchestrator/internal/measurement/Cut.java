package dev.fiberlab.orchestrator.internal.measurement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One cut of one link, and the connections that it took down. */
public final class Cut {
    private final int link;
    private final long atNanos;
    private final List<Outage> outages = new ArrayList<>();
    long detectedAtNanos = Long.MAX_VALUE;
    long localizedAtNanos = Long.MAX_VALUE;

    @Nullable
    Long repairedAtNanos;

    Cut(int link, long atNanos) {
        this.link = link;
        this.atNanos = atNanos;
    }

    public int link() {
        return link;
    }

    public long atNanos() {
        return atNanos;
    }

    public @Nullable Long repairedAtNanos() {
        return repairedAtNanos;
    }

    public List<Outage> outages() {
        return outages;
    }
}
