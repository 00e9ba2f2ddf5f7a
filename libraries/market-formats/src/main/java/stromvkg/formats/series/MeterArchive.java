package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;

/** Reads the files of an archive as one. A fault in any refuses all; one that holds nothing to read is a warning. */
final class MeterArchive {
    private static final Set<String> NOTHING_TO_READ =
            Set.of(ErrorReplies.NO_DATA, Mscons.NOT_METERED, "no-such-column");

    private MeterArchive() {}

    static SeriesFile read(String name, List<InputFile> members, Function<InputFile, SeriesFile> reader) {
        Notes notes = new Notes(name);
        notes.skipBeside(members.get(0));
        List<SeriesFile> files = new ArrayList<>();
        List<Finding> passedOver = new ArrayList<>();
        Map<String, Span> spans = new HashMap<>();
        for (InputFile member : members) {
            try {
                SeriesFile file = reader.apply(new InputFile(member.name(), member.bytes()));
                files.add(file);
                file.channels()
                        .forEach(channel -> channel.readings().stream()
                                .map(Reading::span)
                                .filter(span -> span.size() > 0)
                                .forEach(span -> reserve(channel.name(), span, spans, notes)));
            } catch (Refusal refusal) {
                if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                    throw refusal;
                }
                String code = refusal.findings().get(0).code();
                boolean prose = code.equals("unknown-format") && member.name().matches("(?is).*\\.(txt|xml|json)");
                refusal.findings()
                        .forEach(prose || NOTHING_TO_READ.contains(code) ? passedOver::add : notes.faults::add);
            }
        }
        if (files.isEmpty()) {
            passedOver.forEach(notes.faults::add);
        }
        notes.faults.refuseIfAny();
        SeriesFile joined = SeriesFile.joined(name, files);
        ImportReport report = joined.report();
        List<Finding> warnings = new ArrayList<>(report.warnings());
        passedOver.stream()
                .limit(Faults.LIMIT)
                .map(finding -> finding.withRemedy("This file of the archive is left out."))
                .forEach(warnings::add);
        return new SeriesFile(
                joined.channels(),
                joined.withoutUnit(),
                new ImportReport(
                        name,
                        report.format(),
                        report.read(),
                        report.assumed(),
                        report.gaps(),
                        Stream.concat(notes.report().skipped().stream(), report.skipped().stream())
                                .toList(),
                        List.copyOf(warnings)));
    }

    /** A merged series also takes memory for the time between its files. */
    private static void reserve(String channel, Span more, Map<String, Span> spans, Notes notes) {
        Span before = spans.get(channel);
        Span after = before == null ? more : Values.covering(Stream.of(before, more));
        spans.put(channel, after);
        notes.reserve(Math.max(more.size(), after.size() - (before == null ? 0 : before.size())));
    }
}
