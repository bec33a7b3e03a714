package dev.fiberlab.agent.internal.protocol.headend;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.headend.TunnelLsp.State;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes the orders for this node, and hands each answer, failure and repair to the tunnels that it concerns. */
public final class HeadEnd implements Signaling.Listener {
    private static final int MAX_FIRST_SETUPS = 1024;

    private final Environment environment;
    private final Tunnels tunnels = new Tunnels();
    private final PceClient pce;
    private final Signaling signaling;
    private final Tunnel.Context context;
    private final PinnedLightpaths pins;
    private final HoldOffTimer retryWaiting;

    public HeadEnd(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Signaling.Availability availability,
            Computation computation,
            List<RouteSegment> pinned) {
        this.environment = environment;
        pce = new PceClient(
                environment,
                router,
                computation,
                tunnels,
                this::receive,
                new HoldOffTimer(environment.scheduler(), 0, this::routesChanged)::request);
        signaling = new Signaling(environment, hardware, router, availability, this);
        context = new Tunnel.Context(environment, router.database(), hardware.recoveryStore(), signaling, pce, tunnels);
        pins = new PinnedLightpaths(environment, router.database(), signaling, pinned);
        retryWaiting = new HoldOffTimer(
                environment.scheduler(),
                0,
                () -> tunnels.each(tunnel -> tunnel.working.isWaiting(), tunnel -> tunnel.working.retry()));
        router.routes().addListener(this::routesChanged);
        router.database().addListener((key, before, after) -> {
            if (after instanceof LinkLsa link) {
                linkAdvertised(key, (LinkLsa) before, link);
            }
        });
    }

    public Signaling signaling() {
        return signaling;
    }

    /** Call before anything else. */
    public void resume() {
        new Resumption(context).run();
    }

    public void start() {
        signaling.start();
        pins.start();
    }

    public void connect(ConnectionOrder order) {
        var tunnel = new Tunnel(context, order, null);
        if (tunnels.get(tunnel.id) != null) {
            throw new IllegalArgumentException("the connection " + order.id() + " exists already");
        }
        tunnels.add(tunnel);
        Event.Builder requested = tunnel.event(Event.Kind.REQUESTED);
        tunnel.working.begin(requested.atNanos(), null);
        environment.emit(requested);
        if (tunnels.inFirstSetup.size() == MAX_FIRST_SETUPS) {
            tunnel.working.roundFailed(Refusals.OVERLOADED);
            return;
        }
        tunnels.inFirstSetup.add(tunnel);
        tunnel.save();
        tunnel.working.startRound(order.planned().working(), order.planned().backup(), null);
    }

    public void disconnect(String id) {
        Tunnel tunnel = tunnels.get(new TunnelId(false, environment.node(), id));
        if (tunnel != null && tunnel.working.state != State.RELEASING) {
            tunnel.release();
        }
    }

    @Override
    public void lightpathWanted(LspKey faLsp, Lightpath lightpath, Protection protection) {
        var spec = new ServiceSpec(environment.node(), lightpath.target(), lightpath.capacity(), protection);
        var tunnel = new Tunnel(context, new ConnectionOrder(faLsp.id(), spec), faLsp);
        tunnels.add(tunnel);
        tunnel.working.begin(environment.nowNanos(), null);
        var segment = new RouteSegment(faLsp.id(), lightpath);
        tunnel.working.setUpAlong(
                Route.of(segment),
                segment.backup().isEmpty() ? Route.NONE : Route.of(segment.withHops(segment.backup())));
    }

    @Override
    public void lightpathUnwanted(String id) {
        Tunnel tunnel = requireNonNull(tunnels.get(new TunnelId(true, environment.node(), id)));
        tunnel.end();
        pce.reportGone(tunnel);
        tunnel.working.abandon();
    }

    public void receive(PcRep reply) {
        TunnelLsp lsp = find(reply.lsp());
        if (lsp != null && lsp.state == State.COMPUTING) {
            lsp.receive(reply);
        }
    }

    @Override
    public void established(LspKey key, Route route, long switchingNanos) {
        TunnelLsp lsp = find(key);
        if (lsp == null) {
            return;
        }
        lsp.route = route;
        lsp.established();
        lsp.tunnel.working.checkUp(switchingNanos);
        if (lsp.tunnel.working.isUp()) {
            tunnels.inFirstSetup.remove(lsp.tunnel);
        }
    }

    @Override
    public void failed(LspKey key, ErrorSpec error) {
        TunnelLsp lsp = find(key);
        if (lsp != null) {
            lsp.tunnel.failed(lsp, error);
        }
    }

    @Override
    public void selected(LspKey key) {
        if (find(key) instanceof ReplacementLsp replacement) {
            replacement.selected();
        }
    }

    @Override
    public void released(LspKey key) {
        if (find(key) instanceof WorkingLsp working && working.state == State.RELEASING) {
            working.tunnel.released();
        }
    }

    /** Null if the instance is out of date. */
    private @Nullable TunnelLsp find(LspKey key) {
        Tunnel tunnel = tunnels.get(key.tunnel());
        return tunnel == null ? null : tunnel.lsp(key);
    }

    public void peerRestarted(int node) {
        signaling.peerRestarted(node);
        tunnels.each(tunnel -> tunnel.order.target() == node, tunnel -> tunnel.replacement.select());
    }

    private void linkAdvertised(LsaKey key, @Nullable LinkLsa before, LinkLsa after) {
        boolean moreLight = before == null
                || !before.link().lit()
                || (before.link().darkFibers() & ~after.link().darkFibers()) != 0;
        if (moreLight && context.database().isLit(key.origin(), key.link(), 0)) {
            repaired(link -> link == key.link());
        } else if (after.controlUp() && (before == null || !before.controlUp())) {
            // A node that could not be signaled may be back.
            repaired(link -> false);
        }
    }

    private void repaired(IntPredicate links) {
        pins.retry();
        for (Tunnel tunnel : tunnels.all()) {
            tunnel.working.repaired();
            if (tunnel.working.isUp()) {
                tunnel.secondary.repaired();
                tunnel.reversion.repaired(links);
            }
        }
        retryWaiting.request();
    }

    /** Requests that are open go out again if the PCE has been lost, or has come back. Working LSPs come first. */
    private void routesChanged() {
        boolean caughtUp = pce.catchUp();
        askAgain(tunnel -> tunnel.working, caughtUp);
        askAgain(tunnel -> tunnel.replacement.state == State.IDLE ? tunnel.secondary : tunnel.replacement, caughtUp);
    }

    private void askAgain(Function<Tunnel, TunnelLsp> lsp, boolean caughtUp) {
        // Finding the PCE takes a shortest path search, which a node that is not waiting for it can do without.
        tunnels.each(
                tunnel -> lsp.apply(tunnel).state == State.COMPUTING && (caughtUp || !pce.isInUse()),
                tunnel -> lsp.apply(tunnel).attempt());
    }

    public boolean isQuiet() {
        return signaling.isQuiet() && tunnels.all().stream().allMatch(Tunnel::isQuiet);
    }

    public List<TunnelNote> notes() {
        return tunnels.all().stream().map(Tunnel::note).toList();
    }

    /** The names of the lightpaths from here that a plan has pinned. */
    public List<String> pinned() {
        return pins.ids();
    }
}
