package dev.fiberlab.path.internal.core.model;

/**
 * What was ordered: a connection or, for a lightpath that recovers by itself, hops between its ends.
 *
 * @param rate in traffic units
 */
public record ServiceSpec(int source, int target, int rate, Protection protection) {
    public Scheme scheme() {
        return protection.scheme();
    }

    public boolean hasBackup() {
        return protection.hasBackup();
    }

    /** The same, between the ends of one of its lightpaths. */
    public ServiceSpec along(Lightpath lightpath) {
        return new ServiceSpec(lightpath.source(), lightpath.target(), rate, protection);
    }

    public ServiceSpec withRate(int units) {
        return new ServiceSpec(source, target, units, protection);
    }
}
