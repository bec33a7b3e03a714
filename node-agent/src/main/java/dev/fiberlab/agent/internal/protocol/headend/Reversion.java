package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Takes a protected tunnel back to its home route, the one that it had before it was first hit (RFC 4872 s12). */
final class Reversion {
    private final Tunnel tunnel;
    private final Environment environment;

    /** Empty while the tunnel is there. */
    List<Hop> home = List.of();

    private Scheduler.Timer waitToRestore = Scheduler.Timer.NONE;

    Reversion(Tunnel tunnel) {
        this.tunnel = tunnel;
        environment = tunnel.context.environment();
    }

    /** The working LSP has failed. */
    void rememberHome() {
        if (home.isEmpty()) {
            home = tunnel.working.route.hops();
        }
    }

    /** A repair on the home route starts the wait over. */
    void repaired(IntPredicate links) {
        if (home.stream().mapToInt(Hop::link).anyMatch(links)) {
            startWaitToRestore();
        }
    }

    void startWaitToRestore() {
        cancel();
        if (links(home).equals(links(tunnel.working.route.hops()))) {
            home = List.of();
        }
        if (isHomeLit()) {
            waitToRestore = environment.scheduler().after(environment.timers().waitToRestoreNanos(), this::revert);
        }
    }

    void cancel() {
        waitToRestore.cancel();
    }

    private void revert() {
        if (tunnel.working.isUp() && tunnel.replacement.state == TunnelLsp.State.IDLE && isHomeLit()) {
            tunnel.replacement.start(links(home));
        }
    }

    /** The traffic has left this instance for the home route. */
    void completed(LspKey old) {
        home = List.of();
        environment.emit(tunnel.event(Event.Kind.REVERTED).instance(old.instance()));
    }

    private boolean isHomeLit() {
        return !home.isEmpty() && tunnel.context.database().isLit(home);
    }

    private static Set<Integer> links(List<Hop> hops) {
        return hops.stream().map(Hop::link).collect(Collectors.toSet());
    }
}
