package dev.fiberlab.agent.internal.protocol.lmp;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Outbox;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage.Hello;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Watches each port's light and control channel, and finds out who is at the other end (RFC 4204 s3.2). */
public final class LinkManager {
    public static final int UNKNOWN = -1;

    /** Hears when a control channel starts or stops working in both directions. */
    public interface Listener {
        void channelUp(int link);

        void channelDown(int link);
    }

    private static final class LinkState {
        final Port port;
        int neighbor = UNKNOWN;
        int heardEpoch;
        long heardAtNanos;
        boolean twoWay;
        Light light = Light.FULL;
        Scheduler.Timer deadTimer = Scheduler.Timer.NONE;

        LinkState(Port port) {
            this.port = port;
        }
    }

    private final Environment environment;
    private final Outbox<LmpMessage> outbox;
    private final Listener listener;
    private final Map<Integer, LinkState> links = new LinkedHashMap<>();

    public LinkManager(Environment environment, List<Port> ports, Outbox<LmpMessage> outbox, Listener listener) {
        this.environment = environment;
        this.outbox = outbox;
        this.listener = listener;
        ports.forEach(port -> links.put(port.link(), new LinkState(port)));
    }

    public void start() {
        greetAll();
        environment.every(environment.timers().helloNanos(), this::greetAll);
    }

    /** From an earlier life, so that a link without a control channel can still be advertised. */
    public void recallNeighbor(int link, int neighbor) {
        state(link).neighbor = neighbor;
    }

    private void greetAll() {
        links.keySet().forEach(this::greet);
    }

    /** Sends a Hello out of turn. */
    public void greet(int link) {
        outbox.send(link, new Hello(environment.node(), environment.epoch(), state(link).heardEpoch));
    }

    public void receive(int link, Payload<LmpMessage> message) {
        if (environment.meters().admit(message) instanceof Hello hello) {
            receive(link, hello);
        }
    }

    private void receive(int link, Hello hello) {
        LinkState state = state(link);
        if (hello.epoch() < state.heardEpoch) {
            return;
        }
        boolean newlyHeard = hello.epoch() != state.heardEpoch;
        boolean hearsUs = hello.heardEpoch() == environment.epoch();
        if (newlyHeard || !hearsUs) {
            setTwoWay(state, false);
        }
        state.neighbor = hello.node();
        state.heardEpoch = hello.epoch();
        state.heardAtNanos = environment.nowNanos();
        if (newlyHeard) {
            watch(state);
        }
        if (newlyHeard || !hearsUs) {
            greet(link);
        }
        if (hearsUs) {
            setTwoWay(state, true);
        }
    }

    private void watch(LinkState state) {
        long leftNanos = state.heardAtNanos + environment.timers().deadNanos() - environment.nowNanos();
        state.deadTimer.cancel();
        if (leftNanos > 0) {
            state.deadTimer = environment.scheduler().after(leftNanos, () -> watch(state));
        } else {
            forget(state);
        }
    }

    private void forget(LinkState state) {
        state.deadTimer.cancel();
        state.heardEpoch = 0;
        setTwoWay(state, false);
    }

    private void setTwoWay(LinkState state, boolean twoWay) {
        if (state.twoWay == twoWay) {
            return;
        }
        state.twoWay = twoWay;
        if (twoWay) {
            listener.channelUp(state.port.link());
        } else {
            listener.channelDown(state.port.link());
        }
    }

    /** A port's alarm. An in-band channel need not wait for its dead timer, or for the next Hello. */
    public void setLight(int link, Light light) {
        LinkState state = state(link);
        state.light = light;
        if (light.lit()) {
            greet(link);
        } else if (state.port.inBand()) {
            forget(state);
        }
    }

    public Light light(int link) {
        return state(link).light;
    }

    /** Whether any of the link works. */
    public boolean isLit(int link) {
        return light(link).lit();
    }

    /** Whether the light permits a control channel on this link. */
    public boolean canCarryControl(int link) {
        return isLit(link) || !state(link).port.inBand();
    }

    /** The last node heard on this link, or {@link #UNKNOWN}. */
    public int neighbor(int link) {
        return state(link).neighbor;
    }

    private LinkState state(int link) {
        return requireNonNull(links.get(link));
    }
}
