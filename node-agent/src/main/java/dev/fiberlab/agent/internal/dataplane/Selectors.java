package dev.fiberlab.agent.internal.dataplane;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The selectors of the paths that end at a node. Each takes the traffic of one path from one of its instances, and
 * turns to another when that one loses its signal or is removed (RFC 4872 s5).
 */
final class Selectors {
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

    private final Map<TunnelId, Selector> selectors = new HashMap<>();
    private final Consumer<LspKey> onTurn;

    private final Consumer<LspKey> onLoss;

    Selectors(Consumer<LspKey> onTurn, Consumer<LspKey> onLoss) {
        this.onLoss = onLoss;
        this.onTurn = onTurn;
    }

    void add(LspKey owner, Mode mode) {
        Selector selector = selectors.computeIfAbsent(owner.tunnel(), unused -> new Selector());
        LspKey previous = selector.selected;
        // The Path of an abandoned attempt can arrive after that of its successor.
        boolean stale = previous != null
                && selector.inputs.get(previous) == Input.THROUGH
                && previous.instance() > owner.instance();
        selector.inputs.put(owner, Input.of(mode));
        if (mode == Mode.THROUGH && !stale) {
            selector.selected = owner;
            // Its own backup came first, and an event has said that it was selected.
            if (previous != null && previous.instance() > owner.instance()) {
                onTurn.accept(owner);
            }
        }
        keepSignal(selector);
    }

    boolean select(LspKey owner) {
        Selector selector = requireNonNull(selectors.get(owner.tunnel()));
        if (selector.inputs.get(owner) == Input.LOST) {
            return false;
        }
        selector.inputs.put(owner, Input.THROUGH);
        selector.selected = owner;
        return true;
    }

    /** Returns whether the path as a whole has lost its signal by this. */
    boolean lose(LspKey owner) {
        Selector selector = requireNonNull(selectors.get(owner.tunnel()));
        selector.inputs.put(owner, Input.LOST);
        onLoss.accept(owner);
        keepSignal(selector);
        return owner.equals(selector.selected);
    }

    void remove(LspKey owner) {
        Selector selector = selectors.get(owner.tunnel());
        if (selector == null || selector.inputs.remove(owner) == null) {
            return;
        }
        if (owner.equals(selector.selected)) {
            selector.selected = null;
        }
        if (selector.inputs.isEmpty()) {
            selectors.remove(owner.tunnel());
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
                .max(Comparator.comparingLong(LspKey::instance))
                .ifPresent(owner -> {
                    selector.selected = owner;
                    onTurn.accept(owner);
                });
    }

    /** The inputs of the selector that an instance ends at, if there is one. */
    List<SwitchMemory.SelectorInput> save(LspKey instance) {
        Selector selector = selectors.get(instance.tunnel());
        List<SwitchMemory.SelectorInput> saved = new ArrayList<>();
        if (selector != null) {
            selector.inputs.forEach((owner, input) -> saved.add(new SwitchMemory.SelectorInput(
                    owner, input.mode, owner.equals(selector.selected), input == Input.LOST)));
        }
        return saved;
    }

    void load(LspKey instance, List<SwitchMemory.SelectorInput> saved) {
        var selector = new Selector();
        for (SwitchMemory.SelectorInput input : saved) {
            selector.inputs.put(input.owner(), input.lost() ? Input.LOST : Input.of(input.mode()));
            selector.selected = input.selected() ? input.owner() : selector.selected;
        }
        selectors.compute(instance.tunnel(), (tunnel, before) -> saved.isEmpty() ? null : selector);
    }

    boolean isSelected(LspKey owner) {
        Selector selector = selectors.get(owner.tunnel());
        return selector != null && owner.equals(selector.selected);
    }

    /** What an entry that was made with this mode does now. */
    Mode mode(LspKey owner, Mode given) {
        Selector selector = selectors.get(owner.tunnel());
        Input input = selector == null ? null : selector.inputs.get(owner);
        if (input == null) {
            return given;
        }
        return isSelected(owner) ? Mode.THROUGH : input.isLive() ? Mode.STANDBY : Mode.IDLE;
    }
}
