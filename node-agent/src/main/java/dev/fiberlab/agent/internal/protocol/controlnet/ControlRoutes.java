package dev.fiberlab.agent.internal.protocol.controlnet;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shortest way to each speaker over the control channels that both of their ends advertise as up. */
public final class ControlRoutes {
    public static final int NO_ROUTE = -1;

    private final int self;
    private final LinkStateDatabase database;
    private final ChannelGraph channels = new ChannelGraph();
    private final List<Runnable> listeners = new ArrayList<>();
    private final HoldOffTimer announce;

    /** By speaker. Null from a change until a route is needed. */
    private int @Nullable [] firstLinks;

    ControlRoutes(Environment environment, LinkStateDatabase database) {
        this.self = environment.node();
        this.database = database;
        announce = new HoldOffTimer(environment.scheduler(), 0, () -> listeners.forEach(Runnable::run));
        database.addListener(this::advertisementChanged);
    }

    /** The listener runs after a control channel has come or gone anywhere. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private void advertisementChanged(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after) {
        if (key.kind() != LsaKey.Kind.LINK) {
            return;
        }
        LinkLsa near = (LinkLsa) after;
        if (before instanceof LinkLsa old
                && near != null
                && old.controlUp() == near.controlUp()
                && old.link().neighbor() == near.link().neighbor()) {
            return;
        }
        LinkLsa far = near != null && near.controlUp() ? database.farEnd(key.origin(), key.link(), near) : null;
        boolean up = far != null && far.controlUp();
        if (up == channels.has(key.link())) {
            return;
        }
        if (up) {
            LinkAdvertisement link = requireNonNull(near).link();
            channels.add(key.link(), key.origin(), link.neighbor(), link.km());
        } else {
            channels.remove(key.link());
        }
        firstLinks = null;
        announce.request();
    }

    /** The link on which to send to another speaker, or {@link #NO_ROUTE}. */
    int firstLink(int destination) {
        if (firstLinks == null) {
            firstLinks = channels.firstLinksFrom(self);
        }
        return destination >= 0 && destination < firstLinks.length ? firstLinks[destination] : NO_ROUTE;
    }

    public boolean reaches(int destination) {
        return destination == self || firstLink(destination) != NO_ROUTE;
    }

    boolean isUp(int link) {
        return link != NO_ROUTE && channels.has(link);
    }

    /** Enough for any detour that changing routes can cause, and an end to a packet that loops. */
    int hopLimit() {
        return 4 * channels.speakerCount();
    }
}
