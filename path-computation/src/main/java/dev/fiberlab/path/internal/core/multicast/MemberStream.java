package dev.fiberlab.path.internal.core.multicast;

import java.util.List;

/** The XOR of the streams of these members, in rising order. With one member, it is that member's own. It has the group's rate. */
public record MemberStream(List<Integer> sources) {
    public MemberStream {
        sources = sources.stream().sorted().toList();
    }

    public static MemberStream of(int member) {
        return new MemberStream(List.of(member));
    }

    /** What a hub sends back: one fewer than there are members, from which each can work out the others with its own. */
    public static List<MemberStream> coded(Group group) {
        return group.members().stream()
                .skip(1)
                .map(member -> new MemberStream(List.of(group.members().get(0), member)))
                .toList();
    }
}
