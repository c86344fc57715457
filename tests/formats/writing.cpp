// Written models and files.
#include <sys/resource.h>

#include <csignal>
#include <filesystem>

#include "formats/reading.hpp"
#include "formats/same_model.hpp"
#include "formats/scratch.hpp"
#include "formats/write.hpp"
#include "support/api.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

constexpr std::array all_formats{Format::lp, Format::mps, Format::fixed_mps};

std::string random_name(Random &random) {
    static const std::vector<std::string> pieces{"x",
                                                 "y",
                                                 "",
                                                 "e1",
                                                 "1",
                                                 "_",
                                                 "_1",
                                                 " ",
                                                 "\n",
                                                 "End",
                                                 "st",
                                                 "free",
                                                 "inf",
                                                 "RHS",
                                                 "BND",
                                                 "obj",
                                                 "_up",
                                                 "constant",
                                                 "'MARKER'",
                                                 "*",
                                                 "$",
                                                 "\\",
                                                 "%41",
                                                 ":",
                                                 "-",
                                                 "[1,2]",
                                                 "é",
                                                 "−",
                                                 "\xFF",
                                                 "long_name_",
                                                 std::string(300, 'w')};
    std::string name;
    for (long parts = random.between(1, 2); parts > 0; --parts) name += pieces[random.word() % pieces.size()];
    return name;
}

Rational random_number(Random &random) {
    if (random.one_in(2)) return random.between(-2, 2);
    if (random.one_in(2)) return random.rational(random.between(1, 150));
    return random.one_in(2) ? Rational(random.integer(200))
                            : fraction(random.integer(20), power(10, random.between(0, 30)));
}

Model random_model(Random &random) {
    const auto bound = [&] { return random.one_in(3) ? Bound() : Bound(random_number(random)); };
    Model model;
    model.name = random_name(random);
    model.variables.resize(random.between(0, 6));
    for (Variable &v : model.variables) v = {random.one_in(2), bound(), bound(), random_name(random)};
    const auto terms = [&] {
        RationalVector values(model.variables.size());
        for (Rational &x : values) x = random.one_in(2) ? Rational(0) : random_number(random);
        return sparse(values);
    };
    model.rows.resize(random.between(0, 4));
    for (Row &row : model.rows) row = {terms(), bound(), bound(), random_name(random)};
    model.objectives.resize(random.between(0, 3));
    for (Objective &o : model.objectives) o = {terms(), bound().value_or(0), random.one_in(2), random_name(random)};
    return model;
}

void the_comparison_sees_a_change(void **) {
    Budget budget;
    const Model model = read_model(sample("bakery.lp"), budget);
    std::vector<Model> changed(4, model);
    changed[0].variables[1].lower.reset();
    changed[1].rows[2].terms[0].value += 1;
    changed[2].objectives[0].maximize = false;
    changed[3].rows[0].name += "x";
    assert_true(same_model(model, model));
    for (const Model &other : changed) assert_false(same_model(model, other));
}

void written_models_read_back_exactly(void **) {
    Random random(2);
    for (int i = 0; i < cases(1500); ++i) {
        const Model model = random_model(random);
        for (const Format format : all_formats) {
            Budget writing, reading;
            const std::string text = write_model(model, format, writing);
            const Model read = read_model(text, reading, {.format = i % 2 == 0 ? format : Format::detect});
            if (!same_model(model, read)) fail_msg("%s\nwas read as\n%s", text.c_str(), shown(read).c_str());
            assert_true(
                std::all_of(text.begin(), text.end(), [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
            assert_true(model.objectives.size() > 1 || reading.notes.empty());
        }
    }
}

void other_readers_get_an_equivalent_model(void **) {
    Budget budget;
    const Model model = read_model("max x[1] + 5\nst\n c: 1 <= x[1] + 0.5 inflow <= 3\nend", budget);
    std::string text = write_model(model, Format::lp, budget);
    assert_has(budget.notes, "names that the format cannot hold");
    const std::string plain = text.substr(text.find("Maximize"));
    assert_text(plain,
                "Maximize\n obj: x(1) + 0 _inflow + 5 constant\nSubject To\n c: x(1) + 0.5 _inflow >= 1\n"
                " c_up: x(1) + 0.5 _inflow <= 3\nBounds\n constant = 1\nEnd\n");
    // Hints that an edit has overtaken change nothing.
    text.replace(text.find("_inflow <= 3"), 12, "_inflow + constant <= 3");
    assert_has(as_model(text).text,
               "max 1*x[1] 5*constant; c: 1*x[1] 1/2*inflow [1,]; c_up: 1*x[1] 1/2*inflow 1*constant [,3];");
}

void fixed_mps_keeps_its_columns(void **) {
    Budget budget;
    const Model model =
        read_model("min 0.25 a_long_name\nst\n c: -1 <= a_long_name <= 3\ngen a_long_name\nend", budget);
    assert_text(
        write_model(model, Format::fixed_mps, budget),
        "* dioph: variable a_long_n a_long_name\nNAME\nROWS\n N  obj\n G  c\nCOLUMNS\n"
        "    MARKER    'MARKER'                 'INTORG'\n    a_long_n  obj       0.25\n    a_long_n  c         1\n"
        "    MARKER    'MARKER'                 'INTEND'\nRHS\n    RHS       c         -1\n"
        "RANGES\n    RNG       c         4\nBOUNDS\n PL BND       a_long_n\nENDATA\n");
    write_model(read_model("min 1/3 x + 1234567890123 y end", budget), Format::fixed_mps, budget);
    assert_has(budget.notes, "'1/3' is written as a quotient");
    assert_has(budget.notes, "'1234567890123' runs past its field");
}

void files_are_replaced_whole(void **) {
    namespace fs = std::filesystem;
    const ScratchFolder folder;
    const std::string path = folder / "model.lp", link = folder / "link.lp";
    Context context;
    ModelHandle model;
    Buffer text(context);
    Budget budget;
    assert_ok(dioph_model_read_file(context, sample_path("bakery.mps").c_str(), DIOPH_FORMAT_DETECT, model.out()));
    assert_int_equal(dioph_model_write(context, model, DIOPH_FORMAT_DETECT, text), DIOPH_ERROR_ARGUMENT);
    assert_ok(dioph_model_write(context, model, DIOPH_FORMAT_LP, text));
    formats::write_file(path, "old");
    fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("model.lp", link);

    // The disk fills up after ten bytes.
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tiny{10, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tiny);
    const dioph_status status = dioph_buffer_write_file(context, text, link.c_str());
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_int_equal(status, DIOPH_ERROR_FILE);
    assert_text(formats::read_file(path, budget), "old");

    assert_ok(dioph_buffer_write_file(context, text, link.c_str()));
    assert_text(formats::read_file(path, budget), text.text());
    assert_true(fs::is_symlink(link) &&
                fs::status(path).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    assert_int_equal(folder.file_count(), 2);
    assert_int_equal(dioph_buffer_write_file(context, text, (folder / "no/such").c_str()), DIOPH_ERROR_FILE);
    assert_int_equal(dioph_model_read_file(context, (folder / "").c_str(), DIOPH_FORMAT_LP, model.out()),
                     DIOPH_ERROR_FILE);
    assert_has(context.message(), "cannot read");
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(the_comparison_sees_a_change),
        cmocka_unit_test(written_models_read_back_exactly),
        cmocka_unit_test(other_readers_get_an_equivalent_model),
        cmocka_unit_test(fixed_mps_keeps_its_columns),
        cmocka_unit_test(files_are_replaced_whole),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
