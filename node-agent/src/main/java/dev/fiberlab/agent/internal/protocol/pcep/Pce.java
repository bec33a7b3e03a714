package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.PceLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.controlnet.Speaker;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRpt;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.StateList;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The path computation element: a speaker with no fibers, which learns from flooding and from head ends' reports. */
public final class Pce implements Speaker {
    private final Environment environment;
    private final Port attachment;
    private final Router router;
    private final PathService paths;

    public Pce(Environment environment, Transport transport, int attachmentLink, Engine engine) {
        this.environment = environment;
        attachment = Port.controlOnly(attachmentLink);

        router = new Router(environment, transport, List.of(attachment), this::adjacencyChanged, this::handle);
        paths = new PathService(environment, router, engine, "");
    }

    @Override
    public void start() {
        router.flooding().originate(LsaKey.node(environment.node()), new PceLsa(environment.epoch()));
        router.start();
    }

    private void adjacencyChanged(int link) {
        var noFibers = new LinkAdvertisement(
                router.links().neighbor(link), attachment.km(), false, false, 0, 0, new BitSet(), List.of(), 0);
        router.flooding()
                .originate(
                        LsaKey.link(environment.node(), link),
                        new LinkLsa(noFibers, router.flooding().isFull(link), 0, 0));
    }

    private void handle(int sender, Signal signal) {
        if (signal instanceof PcReq request) {
            router.delivery().send(sender, paths.answer(request));
        } else if (signal instanceof PcRpt report) {
            paths.take(report);
        } else if (signal instanceof StateList list) {
            paths.keepOnly(sender, list.lsps());
        }
    }

    @Override
    public Router router() {
        return router;
    }

    @Override
    public boolean isQuiet(IntPredicate silenced) {
        return router.isQuiet(silenced);
    }

    @Override
    public SpeakerSnapshot snapshot() {
        return SpeakerSnapshot.ofPce(
                environment.node(),
                environment.epoch(),
                paths.countedConnections(),
                router.database().contents(),
                databaseChangedAtNanos());
    }
}
