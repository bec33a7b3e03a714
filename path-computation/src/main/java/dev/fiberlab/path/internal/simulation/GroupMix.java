package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The groups that arrive, and how likely each is. Immutable. */
public final class GroupMix extends TrafficMix {
    private final List<Group> listed;
    private final int nodeCount;
    private final int smallest;
    private final int largest;
    private final List<Integer> rates;

    private GroupMix(List<Group> listed, int nodeCount, int smallest, int largest, List<Integer> rates) {
        this.listed = List.copyOf(listed);
        this.nodeCount = nodeCount;
        this.smallest = smallest;
        this.largest = largest;
        this.rates = rates.stream().distinct().sorted().toList();
    }

    /** The size, the members, their order and the rate are each drawn evenly. */
    public static GroupMix random(int nodeCount, int smallest, int largest, List<Integer> rates) {
        return new GroupMix(List.of(), nodeCount, smallest, largest, rates);
    }

    /** Each is as likely as any other. There must be one. */
    public static GroupMix listed(int nodeCount, List<Group> groups) {
        var sizes = groups.stream().mapToInt(Group::size).summaryStatistics();
        return new GroupMix(
                groups,
                nodeCount,
                sizes.getMin(),
                sizes.getMax(),
                groups.stream().map(Group::rate).toList());
    }

    @Override
    public List<Integer> rates() {
        return rates;
    }

    /** For each node, the wavelengths that an arriving group fills toward it, on average and in whole channels. */
    public double[] channelsInto(int capacity) {
        double[] channels = new double[nodeCount];
        if (listed.isEmpty()) {
            double all = 0;
            for (int size = smallest; size <= largest; size++) {
                for (int rate : rates) {
                    all += size * Math.ceil((size - 1.0) * rate / capacity);
                }
            }
            Arrays.fill(channels, all / (largest - smallest + 1) / rates.size() / nodeCount);
        }
        for (Group group : listed) {
            group.members()
                    .forEach(member ->
                            channels[member] += Math.ceil((double) group.unitsIn() / capacity) / listed.size());
        }
        return channels;
    }

    @Override
    int rate(int index) {
        return rates.get(index);
    }

    @Override
    int mostSenders() {
        return largest;
    }

    @Override
    void draw(RandomGenerator random, RequestMix.Draw into) {
        if (listed.isEmpty()) {
            into.members = members(random);
            into.rateIndex = random.nextInt(rates.size());
        } else {
            Group group = listed.get(random.nextInt(listed.size()));
            into.members = group.members();
            into.rateIndex = rates.indexOf(group.rate());
        }
        into.senders = into.members.size();
    }

    private List<Integer> members(RandomGenerator random) {
        int size = random.nextInt(smallest, largest + 1);
        Set<Integer> members = new LinkedHashSet<>();
        while (members.size() < size) {
            members.add(random.nextInt(nodeCount));
        }
        return List.copyOf(members);
    }
}
