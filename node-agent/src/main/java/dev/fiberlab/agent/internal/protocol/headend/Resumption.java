package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.headend.TunnelLsp.State;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes up, after a restart, the tunnels that the head end had noted in its switch. No traffic is touched. */
final class Resumption {
    private final Tunnel.Context context;
    private final Environment environment;
    private final Signaling signaling;

    Resumption(Tunnel.Context context) {
        this.context = context;
        environment = context.environment();
        signaling = context.signaling();
    }

    void run() {
        List<TunnelNote> notes = context.store().tunnels();
        signaling.recall(notes.stream()
                .filter(note -> note.working() != null)
                .flatMap(note -> Stream.of(note.working(), note.secondary()))
                .filter(Objects::nonNull)
                .map(TunnelNote.Instance::lsp)
                .collect(Collectors.toSet())::contains);
        notes.forEach(this::recall);
        // Lightpaths first, since connections depend on them.
        context.tunnels().all().stream()
                .sorted(Comparator.comparing(Tunnel::layer))
                .toList()
                .forEach(this::resume);
        signaling.resume();
    }

    private void recall(TunnelNote note) {
        var tunnel = new Tunnel(context, note.order(), note.faLsp());
        if (note.working() == null && (note.hit() == null || note.faLsp() != null)) {
            tunnel.end();
            environment.emit(
                    note.faLsp() == null
                            ? tunnel.event(Event.Kind.BLOCKED).refusal(Refusals.RESTARTED)
                            : tunnel.event(Event.Kind.LIGHTPATH_DOWN));
            return;
        }
        context.tunnels().add(tunnel);
        tunnel.working.begin(environment.nowNanos(), note.hit());
        tunnel.reversion.home = note.home();
        if (note.working() == null) {
            tunnel.working.state = State.PAUSED;
            return;
        }
        tunnel.working.recall(note.working());
        tunnel.working.state = State.UP;
        if (note.secondary() != null) {
            (note.secondary().role() == Role.REPLACEMENT ? tunnel.replacement : tunnel.secondary)
                    .recall(note.secondary());
        }
    }

    /** The wait to restore starts over when the database has the home route. */
    private void resume(Tunnel tunnel) {
        if (tunnel.working.state == State.PAUSED) {
            tunnel.working.pause();
            return;
        }
        for (TunnelLsp lsp : List.of(tunnel.secondary, tunnel.replacement)) {
            if (signaling.holds(lsp.key)) {
                lsp.enter(State.UP);
            } else if (lsp.hasInstance()) {
                environment.emit(lsp.event(Event.Kind.UNPROTECTED));
            }
        }
        tunnel.replacement.select();
        if (signaling.holds(tunnel.working.key)) {
            tunnel.carryOn();
        } else {
            tunnel.recover(ErrorSpec.at(environment.node(), ErrorSpec.Code.STATE_LOST));
        }
    }
}
