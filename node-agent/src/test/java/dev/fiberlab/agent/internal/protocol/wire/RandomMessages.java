package dev.fiberlab.agent.internal.protocol.wire;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.LsaBody.PceLsa;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.protocol.controlnet.Datagram;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRpt;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.StateList;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Activate;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Notify;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathErr;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Refresh;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.RefreshNack;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Resync;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Select;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.TearConfirm;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pce.Exclusion;
import dev.fiberlab.path.internal.core.pce.LegShape;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws well-formed messages of every type. */
final class RandomMessages {
    private final SplittableRandom random;

    RandomMessages(long seed) {
        random = new SplittableRandom(seed);
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> List<T> some(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    private int node() {
        return random.nextInt(100);
    }

    private String name() {
        return "n" + random.nextInt(1000);
    }

    private LspKey key(Layer layer, int head) {
        return new LspKey(layer, name(), head, random.nextLong());
    }

    private LspKey key() {
        return key(anyOf(List.of(Layer.values())), node());
    }

    private BitSet labels(int count) {
        var labels = new BitSet();
        IntStream.range(0, count).filter(label -> random.nextBoolean()).forEach(labels::set);
        return labels;
    }

    /** The nodes on the way have numbers above the ends'. */
    private List<Hop> walk(int from, int to) {
        List<Hop> hops = new ArrayList<>();
        int at = from;
        for (int left = random.nextInt(3); left >= 0; left--) {
            int next = left == 0 ? to : 1000 + left;
            hops.add(new Hop(random.nextInt(500), at, next, random.nextInt(4), random.nextInt(80)));
            at = next;
        }
        return hops;
    }

    private RouteSegment segment(int from) {
        List<Hop> backup = random.nextBoolean() ? walk(from, from + 1) : List.of();
        return new RouteSegment(
                name(), Lightpath.of(walk(from, from + 1), backup, 1 + random.nextInt(64)), random.nextLong());
    }

    private Route route(int from, int least) {
        return new Route(IntStream.range(0, least + random.nextInt(3))
                .mapToObj(i -> segment(from + i))
                .toList());
    }

    private Protection protection(boolean lightpathLevel) {
        return new Protection(anyOf(List.of(Scheme.values())), lightpathLevel, anyOf(List.of(Diversity.values())));
    }

    private LspAttributes attributes(String tree) {
        return new LspAttributes(
                anyOf(List.of(Role.values())),
                protection(random.nextBoolean()),
                walk(1, 2),
                random.nextBoolean(),
                tree,
                some(() -> new StreamPart(some(this::node), random.nextInt(8), random.nextInt(8))));
    }

    private ErrorSpec error() {
        return new ErrorSpec(
                anyOf(List.of(ErrorSpec.Code.values())),
                node(),
                random.nextInt(500),
                anyOf(List.of("", name())),
                random.nextLong());
    }

    /** One of each type. */
    List<Signal> signals() {
        int head = node();
        LspKey connection = key(Layer.CONNECTION, head);
        LspKey lightpath = key(Layer.LIGHTPATH, head);
        LspKey branch = key(Layer.BRANCH, head);
        List<Hop> hops = walk(head, head + 1);
        Route route = route(head, 1);
        return List.of(
                new LightpathPath(
                        lightpath,
                        hops,
                        random.nextInt(hops.size()),
                        labels(160),
                        random.nextInt(160),
                        attributes(""),
                        random.nextBoolean() ? key(Layer.LIGHTPATH, head) : null,
                        random.nextBoolean()),
                new LightpathPath(branch, hops, 0, new BitSet(), random.nextInt(160), attributes(name()), null, false),
                new LightpathResv(
                        lightpath,
                        random.nextInt(160),
                        hops,
                        random.nextLong(),
                        some(this::name),
                        random.nextBoolean()),
                new ConnectionPath(
                        connection,
                        1 + random.nextInt(16),
                        route,
                        random.nextInt(route.size()),
                        lightpath,
                        attributes("")),
                new ConnectionResv(connection, route(head, 0), random.nextLong(), random.nextBoolean()),
                new Activate(key()),
                new Select(key()),
                new PathErr(key(), error()),
                new PathTear(key()),
                new TearConfirm(connection, route(head, 0), random.nextBoolean() ? lightpath : null),
                new Notify(error(), some(this::key)),
                new Refresh(some(this::key)),
                new RefreshNack(some(this::key)),
                new Resync(some(this::key), some(this::key)),
                request(connection, anyOf(List.of(PathRequest.Need.values())), anyOf(List.of(LegShape.Chain.values()))),
                request(lightpath, anyOf(List.of(PathRequest.Need.values())), LegShape.Chain.ANY),
                request(branch, PathRequest.Need.RESTORATION, new LegShape.Branch(name(), some(this::node))),
                new PcRep(key(), route, route(head, 0), null),
                new PcRep(key(), Route.NONE, Route.NONE, new Refusal(name(), name())),
                new PcRpt(
                        connection,
                        1 + random.nextInt(16),
                        protection(random.nextBoolean()),
                        route(head, 0),
                        route(head, 0)),
                new StateList(some(this::key)));
    }

    private PcReq request(LspKey lsp, PathRequest.Need need, LegShape leg) {
        boolean besideWorking = need == PathRequest.Need.BACKUP || need == PathRequest.Need.HOME;
        List<Exclusion> exclusions = some(this::error).stream()
                .flatMap(error -> error.exclusions().stream())
                .toList();
        return new PcReq(
                lsp,
                new PathRequest(
                        lsp.tunnel(),
                        lsp.head() + 1,
                        1 + random.nextInt(16),
                        need,
                        protection(lsp.layer() == Layer.LIGHTPATH || random.nextBoolean()),
                        besideWorking ? route(lsp.head(), 1) : Route.NONE,
                        Set.copyOf(some(this::node)),
                        exclusions,
                        leg));
    }

    /** One of each type, and one that is flushed. */
    List<Lsa> advertisements() {
        int origin = node();
        var node = new NodeAdvertisement(
                16, new Conversion(random.nextInt(5)), 9, random.nextInt(10), random.nextInt(10), random.nextBoolean());
        var link = new LinkAdvertisement(
                origin + 1,
                random.nextDouble(2000),
                random.nextBoolean(),
                random.nextBoolean(),
                2,
                40,
                labels(80),
                some(this::name),
                random.nextLong());
        RouteSegment route = segment(origin);
        return List.of(
                lsa(LsaKey.node(origin), new NodeLsa(1 + random.nextInt(5), node)),
                lsa(LsaKey.node(origin), new PceLsa(1 + random.nextInt(5))),
                lsa(
                        LsaKey.link(origin, random.nextInt(500)),
                        new LinkLsa(link, random.nextBoolean(), random.nextInt(999), random.nextInt(16))),
                lsa(
                        LsaKey.lightpath(origin, route.name()),
                        new LightpathLsa(
                                route,
                                random.nextInt(16),
                                some(this::name),
                                random.nextBoolean() ? protection(true) : null,
                                random.nextBoolean())),
                lsa(LsaKey.lightpath(origin, name()), null));
    }

    private Lsa lsa(LsaKey key, LsaBody body) {
        return new Lsa(
                new LsaHeader(key, random.nextLong(1L << 40), random.nextInt(), body == null),
                random.nextInt(3600),
                body,
                random.nextLong());
    }

    Datagram datagram(List<Signal> signals) {
        int source = node();
        var contents = new Datagram.Contents(
                100 + random.nextInt(100),
                signals.stream().map(Payload::of).toList(),
                random.nextInt(100),
                random.nextInt(100),
                random.nextInt(5));
        return new Datagram(source, source + 1, 1 + random.nextInt(5), random.nextInt(), random.nextInt(400), contents);
    }
}
