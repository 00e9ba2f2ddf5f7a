package stromvkg.curtailment.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.curtailment.Api;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.Reading;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;

/** An uploaded file of power series, each of which belongs to a unit or a region. */
record PowerFile(SeriesFile content, @Nullable String subject, InputFile file) {
    static PowerFile read(SeriesController.UploadOptions options, byte[] bytes) {
        InputFile file = Api.file(options.name(), bytes);
        SeriesOptions settled;
        try {
            settled = SeriesOptions.of(
                    given(options.column()),
                    given(options.unit()),
                    given(options.stamp()),
                    Boolean.TRUE.equals(options.consumptionPositive()));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, "unit or stamp"));
        }
        return new PowerFile(MeterReader.read(file, settled), given(options.subject()), file);
    }

    /** Checks each series for the candidate that it names; refused if one names none, or another than was chosen. */
    <T> Delivery deliver(
            SeriesBook.Kind kind,
            List<T> candidates,
            Function<T, String> name,
            Function<T, Stream<String>> otherNames,
            BiFunction<T, Channel, Delivery.Part> check) {
        Faults faults = new Faults();
        String place = file.name();
        Map<T, List<Reading>> found = new LinkedHashMap<>();
        for (Channel channel : subject == null ? content.channels() : List.of(content.only())) {
            List<T> inFile = named(channel.labels(), candidates, name, otherNames);
            List<T> named = subject == null ? inFile : named(List.of(subject), candidates, name, otherNames);
            if (named.size() != 1) {
                faults.add(
                        "unknown-series",
                        place,
                        Faults.quote(subject == null ? channel.name() : subject)
                                + " names none of your registered units or regions, or several.",
                        "Name each column after one, or give the option subject. You have "
                                + Faults.quote(candidates.stream().map(name).collect(Collectors.joining(", "))) + ".");
            } else if (inFile.size() == 1 && !inFile.equals(named)) {
                faults.add(Finding.of(
                                Message.of("relief.other-subject", name.apply(inFile.get(0)), name.apply(named.get(0))))
                        .at(place));
            } else if (found.containsKey(named.get(0)) && !kind.isMeter()) {
                faults.add(
                        "repeated-series",
                        place,
                        "Two series are those of " + name.apply(named.get(0)) + ".",
                        "Remove one of them.");
            } else {
                found.computeIfAbsent(named.get(0), first -> new ArrayList<>()).addAll(channel.readings());
            }
        }
        faults.refuseIfAny();
        List<Delivery.Part> parts = new ArrayList<>();
        found.forEach(
                (owner, readings) -> parts.add(check.apply(owner, Channel.merged(name.apply(owner), readings, place))));
        return new Delivery(
                kind, file, parts, List.of(content.report()), content.report().warnings());
    }

    /** By the first label that names any: exactly, or else in another letter case or by another name. */
    private static <T> List<T> named(
            List<String> labels, List<T> candidates, Function<T, String> name, Function<T, Stream<String>> otherNames) {
        return labels.stream()
                .flatMap(label -> Stream.<Predicate<T>>of(
                        each -> name.apply(each).equals(label),
                        each -> Stream.concat(Stream.of(name.apply(each)), otherNames.apply(each))
                                .anyMatch(label::equalsIgnoreCase)))
                .map(matches -> candidates.stream().filter(matches).toList())
                .filter(matching -> !matching.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
