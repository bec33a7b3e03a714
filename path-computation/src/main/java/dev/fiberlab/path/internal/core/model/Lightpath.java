package dev.fiberlab.path.internal.core.model;

import java.util.List;

/**
 * The light of one transmitter. It has one branch, unless it is a light-tree: that has a branch from its source to each
 * leaf (RFC 4875 s4.3).
 *
 * @param backup the hops that stand in for its own, if it is protected by itself
 * @param capacity the traffic units that it can carry
 */
public record Lightpath(List<List<Hop>> branches, List<Hop> backup, int capacity) {
    public Lightpath {
        branches = branches.size() == 1
                ? List.of(List.copyOf(branches.get(0)))
                : branches.stream().map(List::copyOf).toList();
        backup = List.copyOf(backup);
    }

    public static Lightpath of(List<Hop> hops, int capacity) {
        return of(hops, List.of(), capacity);
    }

    public static Lightpath of(List<Hop> hops, List<Hop> backup, int capacity) {
        return new Lightpath(List.of(hops), backup, capacity);
    }

    public static Lightpath tree(List<List<Hop>> branches, int capacity) {
        return new Lightpath(branches, List.of(), capacity);
    }

    public Lightpath withHops(List<Hop> hops) {
        return of(hops, backup, capacity);
    }

    public Lightpath withBackup(List<Hop> hops) {
        return new Lightpath(branches, hops, capacity);
    }

    public boolean isTree() {
        return branches.size() > 1;
    }

    /** Each once, and after the one that feeds it. */
    public List<Hop> hops() {
        return branches.size() == 1
                ? branches.get(0)
                : branches.stream().flatMap(List::stream).distinct().toList();
    }

    public int source() {
        return branches.get(0).get(0).from();
    }

    /** Of a light-tree, its first leaf. */
    public int target() {
        return end(branches.get(0));
    }

    /** The nodes that receive it, in the order of the branches. */
    public List<Integer> leaves() {
        return branches.stream().map(Lightpath::end).toList();
    }

    private static int end(List<Hop> branch) {
        return branch.get(branch.size() - 1).to();
    }
}
