package dev.fiberlab.path.internal.core.ledger;

import java.util.List;

/** The bandwidth that one owner holds along a chain of lightpaths, while a {@link Ledger} has it. Two are equal only if they are the same. */
public final class Reservation {
    /** The owner of one that belongs to no service. */
    public static final int NO_OWNER = -1;

    private final int owner;
    private final int units;
    private final SharingGroup group;
    final LightpathAccount[] chain;
    boolean held;

    /** The owner is the caller's number for a connection, a demand or a group. The array must not change afterward. */
    public Reservation(int owner, int units, SharingGroup group, LightpathAccount... chain) {
        this.owner = owner;
        this.units = units;
        this.group = group;
        this.chain = chain;
    }

    public Reservation(int owner, int units, SharingGroup group, List<? extends LightpathAccount> chain) {
        this(owner, units, group, chain.toArray(new LightpathAccount[0]));
    }

    /** One that only keeps a lightpath lit. */
    public static Reservation pinning(LightpathAccount lightpath) {
        return new Reservation(NO_OWNER, 0, SharingGroup.NONE, lightpath);
    }

    public int owner() {
        return owner;
    }

    public int units() {
        return units;
    }

    public SharingGroup group() {
        return group;
    }

    public List<LightpathAccount> chain() {
        return List.of(chain);
    }
}
