package dev.fiberlab.agent.internal.dataplane;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The selectors of the paths that end at a node. Each takes the traffic of one path from one of its instances, and
 * turns to another when that one loses its signal or is removed (RFC 4872 s5).
 */
final class Selectors {
    private record Family(Layer layer, int head, String id) {
        static Family of(LspKey key) {
            return new Family(key.getLayer(), key.getHead(), key.getId());
        }
    }

    private enum Input {
        THROUGH(Mode.THROUGH),
        STANDBY(Mode.STANDBY),
        /** Taken only on an order. */
        IDLE(Mode.IDLE),
        /** Has lost its signal, and is not taken even on an order. */
        LOST(Mode.IDLE);

        final Mode mode;

        Input(Mode mode) {
            this.mode = mode;
        }

        static Input of(Mode mode) {
            return mode == Mode.THROUGH ? THROUGH : mode == Mode.IDLE ? IDLE : STANDBY;
        }

        boolean isLive() {
            return mode != Mode.IDLE;
        }
    }

    private static final class Selector {
        final Map<LspKey, Input> inputs = new LinkedHashMap<>();

        @Nullable
        LspKey selected;

        boolean hasSignal() {
            return selected != null && requireNonNull(inputs.get(selected)).isLive();
        }
    }

    private final Map<Family, Selector> selectors = new HashMap<>();
    private final Consumer<LspKey> onTurn;

    private final Consumer<LspKey> onLoss;

    Selectors(Consumer<LspKey> onTurn, Consumer<LspKey> onLoss) {
        this.onLoss = onLoss;
        this.onTurn = onTurn;
    }

    void add(LspKey owner, Mode mode) {
        Selector selector = selectors.computeIfAbsent(Family.of(owner), unused -> new Selector());
        LspKey rival = selector.selected;
        // The Path of an abandoned attempt can arrive after that of its successor.
        boolean stale = rival != null
                && selector.inputs.get(rival) == Input.THROUGH
                && rival.getInstance() > owner.getInstance();
        selector.inputs.put(owner, Input.of(mode));
        if (mode == Mode.THROUGH && !stale) {
            selector.selected = owner;
            // Its own backup came first, and the world has heard that it was selected.
            if (rival != null && rival.getInstance() > owner.getInstance()) {
                onTurn.accept(owner);
            }
        }
        keepSignal(selector);
    }

    boolean select(LspKey owner) {
        Selector selector = requireNonNull(selectors.get(Family.of(owner)));
        if (selector.inputs.get(owner) == Input.LOST) {
            return false;
        }
        selector.inputs.put(owner, Input.THROUGH);
        selector.selected = owner;
        return true;
    }

    /** Returns whether the path as a whole has lost its signal by this. */
    boolean lose(LspKey owner) {
        Selector selector = requireNonNull(selectors.get(Family.of(owner)));
        selector.inputs.put(owner, Input.LOST);
        onLoss.accept(owner);
        keepSignal(selector);
        return owner.equals(selector.selected);
    }

    void remove(LspKey owner) {
        Selector selector = selectors.get(Family.of(owner));
        if (selector == null || selector.inputs.remove(owner) == null) {
            return;
        }
        if (owner.equals(selector.selected)) {
            selector.selected = null;
        }
        if (selector.inputs.isEmpty()) {
            selectors.remove(Family.of(owner));
        }
        keepSignal(selector);
    }

    private void keepSignal(Selector selector) {
        if (selector.hasSignal()) {
            return;
        }
        selector.inputs.entrySet().stream()
                .filter(input -> input.getValue().isLive())
                .map(Map.Entry::getKey)
                .max(Comparator.comparingLong(LspKey::getInstance))
                .ifPresent(owner -> {
                    selector.selected = owner;
                    onTurn.accept(owner);
                });
    }

    void save(SiteMemory.Slot.Builder slot) {
        Selector selector = selectors.get(Family.of(slot.getOwner()));
        if (selector != null) {
            selector.inputs.forEach((owner, input) -> slot.addInputsBuilder()
                    .setOwner(owner)
                    .setMode(input.mode)
                    .setLost(input == Input.LOST)
                    .setSelected(owner.equals(selector.selected)));
        }
    }

    void load(SiteMemory.Slot slot) {
        var selector = new Selector();
        for (SiteMemory.SelectorInput input : slot.getInputsList()) {
            selector.inputs.put(input.getOwner(), input.getLost() ? Input.LOST : Input.of(input.getMode()));
            selector.selected = input.getSelected() ? input.getOwner() : selector.selected;
        }
        selectors.compute(Family.of(slot.getOwner()), (family, before) -> selector.inputs.isEmpty() ? null : selector);
    }

    boolean isSelected(LspKey owner) {
        Selector selector = selectors.get(Family.of(owner));
        return selector != null && owner.equals(selector.selected);
    }

    /** What an entry that was made with this mode does now. */
    Mode mode(LspKey owner, Mode given) {
        Selector selector = selectors.get(Family.of(owner));
        Input input = selector == null ? null : selector.inputs.get(owner);
        if (input == null) {
            return given;
        }
        return isSelected(owner) ? Mode.THROUGH : input.isLive() ? Mode.STANDBY : Mode.IDLE;
    }
}
