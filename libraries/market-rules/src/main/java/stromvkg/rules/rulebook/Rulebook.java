package stromvkg.rules.rulebook;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import stromvkg.rules.common.Coded;

/** The texts under which a capacity market can run. */
public enum Rulebook implements Coded {
    /** The Act of 21 July 2026. */
    STROMVKG_2026,
    /** The ministry's draft of April 2026, with its tracked changes accepted. */
    DRAFT_2026_04;

    public static final Rulebook DEFAULT = STROMVKG_2026;

    @SuppressWarnings("ImmutableEnumChecker") // a cache of what never changes
    private final Map<String, RulebookPart> parts = new ConcurrentHashMap<>();

    /** The figures of one part of the law, such as {@code auction}. */
    public RulebookPart part(String name) {
        return parts.computeIfAbsent(name, first -> RulebookPart.of(code(), name));
    }
}
