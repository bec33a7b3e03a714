package dev.fiberlab.path.internal.core.ledger;

import org.jspecify.annotations.Nullable;

/**
 * Opens accounts for ordinary lightpaths, and uses each again once it has gone dark, so that the hot path allocates next to
 * nothing. A reservation on one of them must not be made again after its release, not even by an {@link UndoScope}.
 */
public final class AccountPool {
    private final class Account extends LightpathAccount {
        @Nullable
        Account nextDark;

        Account(int hopCount) {
            super(Footprint.of(0, 0, new long[hopCount]), state.topology().capacity(), null);
        }

        @Override
        protected boolean isOffered() {
            return isLit() && (offersFull || holderCount() > 1 || freeUnits() > 0);
        }

        @Override
        protected void updated() {
            if (!isLit()) {
                int hopCount = footprint().hops.length;
                nextDark = darkByHopCount[hopCount];
                darkByHopCount[hopCount] = this;
            }
        }
    }

    private final NetworkState state;
    private final boolean offersFull;
    private final @Nullable Account[] darkByHopCount;

    /** A lightpath that one reservation fills never has room, so most searches need not be shown it. */
    public AccountPool(Ledger ledger, boolean offersFull) {
        this.offersFull = offersFull;
        state = ledger.state();
        darkByHopCount = new Account[state.nodeCount()];
    }

    /** For some packed hops that pass no node twice. */
    public LightpathAccount open(long[] hops, int first, int count) {
        Account account = darkByHopCount[count];
        if (account == null) {
            account = new Account(count);
        } else {
            darkByHopCount[count] = account.nextDark;
        }
        account.footprint().overwrite(state, hops, first);
        return account;
    }
}
