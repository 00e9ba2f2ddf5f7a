package stromvkg.formats.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Collects the faults of an input, so that one run names them all. After {@link #LIMIT} of them it gives up. */
public final class Faults {
    public static final int LIMIT = 200;
    private static final int QUOTED_LENGTH = 80;

    private final Set<Finding> findings = new LinkedHashSet<>();

    public static Refusal refusal(String code, String place, String message, String remedy) {
        return Refusal.invalid(new Finding(code, message, null, place, remedy));
    }

    public static Refusal tooLarge(String place, String message) {
        return Refusal.tooLarge(new Finding("too-large", message, null, place, "Split it into smaller files."));
    }

    /** A piece of the input as a message shows it. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\s]+", " ") + '"';
    }

    /** An exception's message as a sentence. */
    public static String sentence(Exception fault) {
        String text = String.valueOf(fault.getMessage()).strip();
        if (text.isEmpty()) {
            return "The value is not valid.";
        }
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }

    public void add(String code, String place, String message, String remedy) {
        add(new Finding(code, message, null, place, remedy));
    }

    public void add(Finding finding) {
        if (findings.size() < LIMIT) {
            findings.add(finding);
            return;
        }
        findings.add(Finding.of("too-many-faults", "Reading stopped after " + LIMIT + " faults.")
                .withRemedy("Mend these and try again."));
        refuseIfAny();
    }

    /** The step's result, or nothing if it refuses its input; its findings are kept. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                throw refusal;
            }
            refusal.findings().forEach(this::add);
            return Optional.empty();
        }
    }

    public int count() {
        return findings.size();
    }

    public void refuseIfAny() {
        Refusal.ifAny(List.copyOf(findings));
    }
}
