package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.dataplane.RecoveryStore;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.headend.TunnelLsp.State;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import org.jspecify.annotations.Nullable;

/**
 * One service that a head end keeps up, and its LSPs: the working one, a backup, and during a make-before-break the
 * replacement. The service is a connection, a branch of a light-tree, or a lightpath that recovers by itself.
 */
final class Tunnel {
    /** What the tunnels of one head end have in common. */
    record Context(
            Environment environment,
            LinkStateDatabase database,
            RecoveryStore store,
            Signaling signaling,
            PceClient pce,
            Tunnels tunnels) {}

    final Context context;
    final TunnelId id;
    /** For a lightpath, it has the lightpath's name, ends and capacity. */
    final ConnectionOrder order;
    /** A lightpath's lasting identity. Null for any other service. */
    final @Nullable LspKey faLsp;

    final WorkingLsp working;
    final SecondaryLsp secondary;
    final ReplacementLsp replacement;
    final Reversion reversion;

    /** The PCE counts resources for this tunnel, and must be told if it ends. */
    boolean countedByPce;

    private final Environment environment;

    Tunnel(Context context, ConnectionOrder order, @Nullable LspKey faLsp) {
        this.context = context;
        this.order = order;
        this.faLsp = faLsp;
        environment = context.environment();
        id = new TunnelId(faLsp != null, environment.node(), order.id());
        working = new WorkingLsp(this);
        secondary = new SecondaryLsp(this);
        replacement = new ReplacementLsp(this);
        reversion = new Reversion(this);
    }

    /** A branch is ordered and released as a connection is. */
    Layer layer() {
        return faLsp == null ? Layer.CONNECTION : Layer.LIGHTPATH;
    }

    private Layer lspLayer() {
        return order.isBranch() ? Layer.BRANCH : layer();
    }

    LspKey key(long instance) {
        return new LspKey(lspLayer(), id.id(), id.head(), instance);
    }

    LspKey nextInstance() {
        return context.signaling().nextInstance(lspLayer(), id.id());
    }

    /** Null if the instance is out of date. */
    @Nullable
    TunnelLsp lsp(LspKey key) {
        if (key.equals(working.key)) {
            return working;
        }
        if (key.equals(secondary.key)) {
            return secondary;
        }
        return key.equals(replacement.key) ? replacement : null;
    }

    /** Whether it is to have a backup of its own. */
    private boolean isProtected() {
        return order.protection().hasBackup() && order.protection().lightpathLevel() == (faLsp != null);
    }

    /** The tunnel is up on its working LSP, for the first time or on another instance. */
    void carryOn() {
        if (secondary.isUp()) {
            secondary.announce();
        } else if (isProtected() && !replacement.isUp()) {
            secondary.seekAfresh();
            reversion.startWaitToRestore();
        }
        save();
        context.pce().reportUp(this);
        if (faLsp != null) {
            context.signaling().useForLightpath(working.key);
        }
    }

    /** An instance has failed, during its setup or after. */
    void failed(TunnelLsp lsp, ErrorSpec error) {
        if (!working.isUp()) {
            working.setupFailed(error);
        } else if (lsp.equals(working)) {
            recover(error);
        } else if (lsp.state == State.SIGNALING) {
            lsp.setupFailed(error);
        } else {
            environment.emit(lsp.event(Event.Kind.UNPROTECTED).error(error));
            lsp.enter(State.IDLE);
            secondary.pause();
            save();
            context.pce().reportUp(this);
        }
    }

    /** The instance in use has failed. The tail end turns by itself to any other that carries a copy. */
    void recover(ErrorSpec error) {
        if (isProtected()) {
            reversion.rememberHome();
        }
        TunnelLsp other = replacement.isUp() ? replacement : secondary;
        if (other.isUp() && other.role() != Role.SHARED_BACKUP) {
            environment.emit(event(Event.Kind.UNPROTECTED).error(error));
            other.promote();
            carryOn();
        } else {
            working.restore(error);
        }
    }

    void abandonAllButWorking() {
        secondary.abandon();
        replacement.abandon();
    }

    /** Tears a connection down. One that was up stays known until that is confirmed, or the setup timeout has passed. */
    void release() {
        context.store().eraseTunnel(layer(), id.id());
        environment.emit(event(Event.Kind.RELEASING));
        context.pce().reportGone(this);
        Runnable unconfirmed = () -> {
            end();
            environment.emit(event(Event.Kind.RELEASED));
        };
        working.abandon();
        if (working.isUp() && !order.isBranch()) {
            working.enter(State.RELEASING, environment.timers().setupTimeoutNanos(), unconfirmed);
            context.signaling().confirmTeardown(working.key, working.route);
        } else {
            unconfirmed.run();
        }
    }

    /** Everything that it held is free. */
    void released() {
        end();
        Event.Builder released = event(Event.Kind.RELEASED);
        environment.emit(released.durationNanos(working.nanosInState(released.atNanos())));
    }

    /** The head end forgets it. Its instances are the caller's to abandon. */
    void end() {
        working.end();
        reversion.cancel();
        context.tunnels().remove(this);
        context.store().eraseTunnel(layer(), id.id());
    }

    /** Whether nothing is under way but the retries of what has failed repeatedly. */
    boolean isQuiet() {
        return (working.isUp() || working.state == State.DOWN)
                && (secondary.isUp() || secondary.state == State.DOWN || secondary.state == State.IDLE)
                && replacement.state == State.IDLE;
    }

    TunnelNote note() {
        return new TunnelNote(
                order,
                faLsp,
                working.note(),
                replacement.isUp() ? replacement.note() : secondary.note(),
                reversion.home,
                working.hit);
    }

    /** Notes in the switch what a restarted agent must know. */
    void save() {
        context.store().write(note());
    }

    Event.Builder event(Event.Kind kind) {
        return environment.event(kind, id);
    }
}
