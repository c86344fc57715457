// The rules of the LP and MPS readers.
#include "formats/reading.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

Reading lp(const std::string &rows, const ReadOptions &options = {}) {
    return as_model("Minimize\nSubject To\n" + rows + "\nEnd\n", options);
}

// One column x in one row c of the given type.
Reading mps(const std::string &type, const std::string &sections, bool integer = false) {
    return as_model("NAME\nROWS\n N o\n " + type + " c\nCOLUMNS\n" + (integer ? " m 'MARKER' 'INTORG'\n" : "") +
                    " x c 1\n" + sections + "\nENDATA\n");
}

void samples_read_as_written(void **) {
    const char *bakery =
        "max 3*rolls 5/2*crème -1/8*waste 40*oven; flour: 2*rolls 3/2*crème [,2401/2]; "
        "hours: 1*rolls 3*crème -1000*oven [,0]; mix: 1*rolls -2*crème [-10,]; left: -1/10*rolls 1*waste [-4,-4]; "
        "rolls int [5,400]; crème int [0,]; waste [,]; oven int [0,1];";
    for (const char *name : {"bakery.lp", "bakery.mps"}) {
        assert_text(as_model(sample(name)).text, bakery);
        assert_text(as_model(sample(name)).notes, "");
    }
    assert_text(as_model(sample("cards.mps")).text,
                "min 3/2*CROP A 5/2*CROP B; MIN LOAD: 1*CROP A 1*CROP B [10,]; BLEND 1: 2*CROP A -1*CROP B [1,3]; "
                "CROP A [0,8]; CROP B [0,];");
    assert_text(as_model(sample("ranked.lp")).text,
                "min 1*x[1, 2] 1/3*y; max 1*z + 7; band: 1*x[1, 2] 1*y 1*z [3,9]; r2: 1*y -1*z [-2,4]; "
                "x[1, 2] int [0,]; y int [0,]; z int [,100000000000000000000000];");
}

void lp_rows(void **) {
    for (const auto &[rows, wanted] : std::initializer_list<std::pair<const char *, const char *>>{
             {"c: x + 2 x - y + y + 3 < 5", "c: 3*x [,2];"},
             {"c: x =< 1 d: x => 1/3 e: x > -2 f: x == 0", "c: 1*x [,1]; d: 1*x [1/3,]; e: 1*x [-2,]; f: 1*x [0,0];"},
             {"c: 2e1x+2 e1-1.0D3 inflow+2d1>=1.0D1", "c: 20*x 2*e1 -1000*inflow 2*d1 [10,];"},
             {"c: x[1,2] - - 3 * y(a,-1) >= .5", "c: 1*x[1,2] 3*y(a,-1) [1/2,];"},
             {"c: -1 <= x + 1 <= 4\n d: 4 >= x >= 2\n e: 3 <= x", "c: 1*x [-2,3]; d: 1*x [2,4]; e: 1*x [3,];"},
             {"c: 0 >= 3\n x <= 1\n d: <= 2", "c: [3,]; r1: 1*x [,1]; d: [,2];"},
             {"end: bin + 2 st\n + max >= 1\n gen <= 2", "end: 1*bin 2*st 1*max [1,]; r1: 1*gen [,2];"},
             {"c: x \\ a comment\n + \\* a long\n one *\\ y\n <=\n 2", "c: 1*x 1*y [,2];"},
             {"1a: x <= +INF\nLazy Constraints\n b: x >= 1", "1a: 1*x [,]; b: 1*x [1,];"},
         }) {
        assert_has(lp(rows).text, wanted);
        assert_text(lp(rows).notes, "");
    }
    assert_text(as_model("MAX 3 + x ST x <= 2 GEN x END").text, "max 1*x + 3; r0: 1*x [,2]; x int [0,];");
    assert_text(as_model("min\n obj:\nst\n -x <= 2\nbin\ngen\nsemi\nend").text, "r0: -1*x [,2]; x [0,];");
}

void lp_bounds(void **) {
    assert_text(lp("Bounds\n a free\n -Infinity <= b <= 3\n c = 2\n 7 >= d\n 4 >= e >= 1\n f >= -1\nBinary\n a").text,
                "a int [0,1]; b [,3]; c [2,2]; d [0,7]; e [1,4]; f [-1,];");
    assert_text(lp("Bounds\n bin <= 5\nGeneral\n bin").text, "bin int [0,5];");
    assert_text(lp("Bounds\n x <= 100000000000000000000").text, "x [0,100000000000000000000];");
    assert_text(lp("Bounds\n x <= 9.9e19").text, "x [0,99000000000000000000];");
    assert_text(lp("Bounds\n x <= 1e20", {.literal_infinity = true}).text, "x [0,100000000000000000000];");
}

void several_objectives(void **) {
    assert_has(as_model("Maximize multi-objectives\n a: Priority=1 Weight=2\n x + 1\n b: Priority=5 Weight=-1\n y\n"
                        " c: Priority=1 Weight=-3\n x + y\nEnd")
                   .text,
               "min 1*y; max -1*x -3*y + 2;");
    assert_has(as_model("ROWS\n N a 1 1 0 0\n N b 2 -1 0 0\nCOLUMNS\n x a 1 b 2\nENDATA").text, "max 2*x; min 1*x;");
    assert_has(as_model("min multi-objectives a: AbsTol=0.1 x\nend").text, "expected a tolerance of 0");
}

void mps_sides_and_bounds(void **) {
    assert_has(mps("L", "RHS\n r c 5\nRANGES\n r c -2").text, "[3,5]");
    assert_has(mps("G", "RHS\n c 5\nRANGES\n c -2").text, "[5,7]");
    assert_has(mps("E", "RHS\n r c 5\nRANGES\n r c 2").text, "[5,7]");
    assert_has(mps("e", "rhs\n r c 5\nranges\n r c -2").text, "[3,5]");
    assert_has(mps("L", " x c 1/2 $ again").text, "c: 3/2*x [,0]");
    for (const auto &[bounds, wanted] :
         std::initializer_list<std::pair<const char *, const char *>>{{" MI b x", "x [,]"},
                                                                      {" MI x\n UP x -1", "x [,-1]"},
                                                                      {" FX b x 2.5", "x [5/2,5/2]"},
                                                                      {" BV x 1", "x int [0,1]"},
                                                                      {" LI b x -2", "x int [-2,]"},
                                                                      {" UI b x 9", "x int [0,9]"},
                                                                      {" UP b x 1\n PL b x", "x [0,]"},
                                                                      {" LO b x -inf", "x [,]"}}) {
        assert_has(mps("L", std::string("BOUNDS\n") + bounds).text, wanted);
    }
    for (const char *sense : {"OBJSENSE MAX\nNAME a\n", "NAME\nobjsense\n Maximize\n", "NAME\nOBJSENSE\nMAX\n"}) {
        assert_text(as_model(std::string(sense) + "ROWS\n N o\nCOLUMNS\nRHS o 1\nENDATA").text, "max 1*RHS; RHS [0,];");
    }
    assert_has(as_model("OBJNAME b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA").text, "min 2*x;");
}

void disputed_rules_warn_once(void **) {
    struct Case {
        Reading reading;
        const char *model, *note;
    };
    for (const auto &[reading, model, note] : std::initializer_list<Case>{
             {lp("Bounds\n -1e20 <= x <= 1E+30"), "x [,];", "input:4: '1e20': a bound or side of 1e20"},
             {lp("Bounds\n x <= -1\n y <= -2"), "x [0,-1];", "leaves the lower bound at 0"},
             {lp("Bounds\n x = 0\nBinary\n x"), "x int [0,0];", "keeps its narrower bounds"},
             {lp("c: x/2 <= 1"), "1*x/2", "not a division"},
             {lp("c: x + 2e1 <= 1"), "[,-19]", "needs a space"},
             {lp("c: x <= 1\nGeneral\n X"), "X int", "in no objective, row or bound"},
             {as_model("min\n x\n\\* constant term = -2.5 *\\\nend"), "min 1*x + -5/2;", "GLPK"},
             {mps("L", " y c 1", true), "x int [0,1]; y int [0,1];", "lies in [0, 1]"},
             {mps("L", "BOUNDS\n LO b x 2", true), "x int [2,];", "has no upper"},
             {mps("L", "RHS\n r o 3"), "min + -3;", "minus this right-hand side"},
             {mps("N", ""), "x [0,];", "is dropped"},
             {mps("L", "RHS\n a c 3\n b c 4"), "[,3]", "only the first vector"},
             {as_model("*SENSE:Maximize\nROWS\n N o\nCOLUMNS\n x o 1\nENDATA"), "max 1*x;", "PuLP"},
         }) {
        assert_has(reading.text, model);
        assert_has(reading.notes, note);
        assert_int_equal(std::count(reading.notes.begin(), reading.notes.end(), '\n'), 1);
    }
}

void errors_give_place_text_and_expectation(void **) {
    assert_text(lp("c: x + y\n z <= 2", {.name = "m.lp"}).text,
                "m.lp:4: expected '+', '-', '<=', '>=' or '=', found 'z'");
    assert_text(mps("L", "RHS\n r d 1").text, "input:8: expected a name from the ROWS section, found 'd'");
    assert_has(lp("c: x >= y").text, "variables go on the left");
    assert_has(lp("c: x >= 2 y\n + z <= 1").text, "found 'y'");
    assert_has(lp("c: x >= 2 + 1\n y <= 1").text, "found '+'");
    assert_has(lp("c: 2 (x + y) >= 2").text, "no brackets");
    assert_has(lp("c: 1 <= x >= 2").text, "both relations");
    assert_has(lp("c: nan x >= 2").text, "found 'nan'");
    assert_has(lp("c: 1/0 x >= 2").text, "input:3: expected a denominator other than 0, found '1/0'");
    assert_has(lp("c: x = 1e30").text, "--literal-infinity");
    assert_has(lp("End\n c: x >= 1").text, "nothing after 'End'");
    assert_has(lp("c: 1,5 x <= 1").text, "--comma decimal reads '1.5'");
    assert_has(lp("c: 1,5 x <= 1.000", {.comma = Comma::decimal}).text, "3/2*x [,1000]");
    assert_has(mps("L", "RHS\n r c 1,000").text, "--comma thousands reads '1000'");
    assert_has(mps("L", "RHS\n r c 1 c 2").text, "one value for the row 'c'");
    assert_has(mps("L", "BOUNDS\n UP b y 1").text, "from the COLUMNS section, found 'y'");
    assert_has(mps("L", " x c 1 c 1 c 1").text, "the end of the line");
    assert_has(mps("L", " x\x1b c").text + mps("\x1b", "").text, "found '\\x1b'");
    std::string cards = sample("cards.mps");
    assert_has(as_model(cards.replace(cards.find("8."), 2, "8x")).text,
               "input:17: expected a finite number, found '8x'");
}

void other_kinds_of_model_are_refused_by_name(void **) {
    for (const char *rows : {"c: [ x^2 ] <= 1", "c: x * y <= 1", "c: x ^ 2 <= 1"})
        assert_has(lp(rows).text, "quadratic");
    for (const char *rows : {"SOS\n s: S1:: x:1", "s: S2 :: x:1"}) assert_has(lp(rows).text, "SOS constraints");
    assert_has(lp("c: b = 1 -> x <= 1").text, "indicator");
    assert_has(lp("Semi-Continuous\n x").text, "semi-continuous");
    assert_has(lp("General Constraints\n g: x = MAX ( y , z )").text, "general");
    assert_has(mps("L", "QUADOBJ\n x x 1").text, "quadratic");
    assert_has(mps("L", "ENDATA\nNAME\nQMATRIX\n x x 1").text, "quadratic");
    assert_has(mps("L", "CSECTION k 0 QUAD\n x").text, "conic");
    assert_has(mps("L", " s 'MARKER' 'SOSORG'").text, "SOS");
    assert_has(mps("L", "INDICATORS\n IF c x 1").text, "indicator");
    assert_has(mps("L", "BOUNDS\n SC b x 4").text, "semi-continuous");
}

void every_cut_is_refused(void **) {
    for (const char *name : {"bakery.lp", "bakery.mps", "cards.mps", "ranked.lp"}) {
        const std::string whole = sample(name);
        for (size_t size = 0; size + 1 < whole.size(); ++size)
            assert_has(as_model(whole.substr(0, size)).text, "expected");
        assert_has(as_model(whole.substr(0, whole.rfind('\n', whole.size() - 2) + 1)).text, "cut off");
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(samples_read_as_written),
        cmocka_unit_test(lp_rows),
        cmocka_unit_test(lp_bounds),
        cmocka_unit_test(several_objectives),
        cmocka_unit_test(mps_sides_and_bounds),
        cmocka_unit_test(disputed_rules_warn_once),
        cmocka_unit_test(errors_give_place_text_and_expectation),
        cmocka_unit_test(other_kinds_of_model_are_refused_by_name),
        cmocka_unit_test(every_cut_is_refused),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
