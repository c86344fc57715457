#include "formats/checkpoint.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "formats/bytes.hpp"
#include "model/check.hpp"
#include "solver/search/stage.hpp"
#include "solver/tidy.hpp"

namespace dioph::formats {
namespace {

constexpr std::string_view checkpoint_magic = "DIOPHCKP";
constexpr uint64_t checkpoint_version = 1;
constexpr size_t checksum_bytes = 8;
enum StageState : uint64_t { stage_unopened, stage_running, search_finished };

std::vector<Row> get_rows(ByteReader &in, size_t columns) {
    constexpr size_t shortest_row = 3;
    std::vector<Row> rows(in.length(shortest_row));
    for (Row &row : rows) in.row(columns, row);
    return rows;
}

// The rows of a loaded piece stay as their bytes, which take a twentieth of the room and are saved again by copying.
// The search that coordinates a cluster passes on thousands of pieces that it never opens.
struct PackedRows {
    std::shared_ptr<const std::string> bytes;
    SizeLimits limits;
    size_t columns;

    std::vector<Row> operator()() const {
        ByteReader in(*bytes, limits);
        return get_rows(in, columns);
    }
};

void put_point(ByteWriter &out, const std::optional<RationalVector> &point) {
    out.flag(point.has_value());
    if (!point) return;
    for (const Rational &x : *point) out.rational(x);
}

void put_piece(ByteWriter &out, const Piece &piece) {
    out.word(std::bit_cast<uint64_t>(std::min(piece.share, 1.0)));
    out.bound(piece.bound);
    if (const auto *packed = piece.rows.target<PackedRows>()) {
        out.bytes += *packed->bytes;
        return;
    }
    std::vector<Row> rows = piece.rows();
    out.natural(rows.size());
    for (Row &row : rows) {
        normalize(row.terms);
        out.row(row);
    }
}

std::optional<RationalVector> get_point(ByteReader &in, const Model &model) {
    if (!in.flag()) return std::nullopt;
    RationalVector point(model.variables.size());
    for (Rational &x : point) in.rational(x);
    return point;
}

Piece get_piece(ByteReader &in, const Search &search, const SizeLimits &limits) {
    const std::vector<Variable> &variables = search.model->variables;
    const auto share = std::bit_cast<double>(in.word());
    if (!(share >= 0 && share <= 1)) refuse_damaged("a share is out of range");
    Bound bound = in.bound();
    ByteReader rows_in(in.rest(), limits);
    for (const Row &row : get_rows(rows_in, variables.size())) {
        if (stage_goal(search, false) == Goal::count && !has_only_integers(row.terms, variables)) {
            refuse_damaged("a piece of a count restricts a continuous variable");
        }
    }
    const auto bytes = std::make_shared<const std::string>(in.next(in.rest().size() - rows_in.rest().size()));
    return {PackedRows{bytes, limits, variables.size()}, std::move(bound), share};
}

// What lies between the magic and the checksum. Every version keeps those two.
std::string_view checked_content(std::string_view bytes, const SizeLimits &limits) {
    if (bytes.empty()) refuse_damaged("it is empty");
    if (!bytes.starts_with(checkpoint_magic)) throw Error(Fault::syntax, "this is not a dioph checkpoint");
    if (bytes.size() < checkpoint_magic.size() + checksum_bytes) refuse_damaged("it ends too early");
    const std::string_view summed = bytes.substr(0, bytes.size() - checksum_bytes);
    if (ByteReader(bytes.substr(summed.size()), limits).word() != checksum(summed)) {
        refuse_damaged("its checksum does not match (it was cut off, changed, or copied as text)");
    }
    return summed.substr(checkpoint_magic.size());
}

void check_heading(ByteReader &in, uint64_t model_fingerprint, Task task) {
    constexpr std::array<const char *, 3> purposes{"solving", "a lexicographic minimum", "listing or counting"};
    if (const uint64_t version = in.natural(); version != checkpoint_version) {
        throw Error(Fault::syntax, "the checkpoint has format version " + std::to_string(version) +
                                       ", and this release reads version " + std::to_string(checkpoint_version));
    }
    if (in.word() != model_fingerprint) throw Error(Fault::argument, "the checkpoint is for another model");
    const size_t saved = in.choice(purposes.size() - 1, "the task"), wanted = static_cast<size_t>(task);
    if (saved == wanted) return;
    throw Error(Fault::argument, std::string("the checkpoint is for ") + purposes[saved] + ", not " + purposes[wanted]);
}

// Whether a ray of the model keeps the earlier optima and improves this stage without end, or gives new solutions.
bool proves_unbounded(const Search &search, const RationalVector &ray) {
    const Model &model = *search.model;
    if (search.task == Task::enumerate) {
        const Terms moved = sparse(ray);
        return is_ray(model, ray) && std::any_of(moved.begin(), moved.end(), [&](const Term &term) {
                   return model.variables[term.column].integer;
               });
    }
    const auto objective = stage_objective(search);
    return objective && evaluate(objective->terms, ray) < 0 && is_ray(stage_model(search), ray);
}

// Everything that can be checked without searching again.
void check_findings(const Search &search) {
    if (search.point && !is_feasible(*search.model, *search.point)) refuse_damaged("its point is not feasible");
    if (search.stage > 0 && !search.point) refuse_damaged("a later stage has no point");
    if (search.ray && !(search.stage_open && proves_unbounded(search, *search.ray))) refuse_damaged("its ray is wrong");
    const bool counting = search.stage_open && stage_goal(search, false) == Goal::count;
    if (counting ? search.count < (search.point ? 1 : 0) : search.count != 0) refuse_damaged("its count is wrong");
    if (search.ticket != 0 && !search.stage_open) refuse_damaged("a part has no stage");
    if (search.stage == 0 && !search.stage_open && search.point) refuse_damaged("a new search has a point");
}

} // namespace

uint64_t fingerprint(const Model &model) {
    ByteWriter out;
    out.natural(model.variables.size());
    for (const Variable &variable : model.variables) {
        out.flag(variable.integer);
        out.bound(variable.lower);
        out.bound(variable.upper);
    }
    out.natural(model.rows.size());
    for (const Row &row : model.rows) out.row(row);
    out.natural(model.objectives.size());
    for (const Objective &objective : model.objectives) {
        out.flag(objective.maximize);
        out.terms(objective.terms);
        out.rational(objective.constant);
    }
    return checksum(out.bytes);
}

std::string write_checkpoint(const Search &search, uint64_t model_fingerprint) {
    ByteWriter out{std::string(checkpoint_magic)};
    out.natural(checkpoint_version);
    out.word(model_fingerprint);
    out.natural(static_cast<uint64_t>(search.task));
    out.word(search.ticket);
    out.natural(search.stage);
    out.natural(search.finished ? search_finished : search.stage_open ? stage_running : stage_unopened);
    out.integer(search.count);
    put_point(out, search.point);
    put_point(out, search.ray);
    size_t pieces = 0;
    for_each_piece(search, [&](const Piece &) { ++pieces; });
    out.natural(pieces);
    for_each_piece(search, [&](const Piece &piece) { put_piece(out, piece); });
    out.word(checksum(out.bytes));
    return std::move(out.bytes);
}

void read_checkpoint(std::string_view bytes, uint64_t model_fingerprint, const SizeLimits &limits, Search &search) {
    constexpr size_t shortest_piece = 10;
    ByteReader in(checked_content(bytes, limits), limits);
    check_heading(in, model_fingerprint, search.task);
    search.ticket = in.word();
    search.stage = in.choice(std::max<size_t>(objective_stages(search), 1) - 1, "the stage");
    const uint64_t state = in.choice(search_finished, "the state");
    search.stage_open = state != stage_unopened;
    search.finished = state == search_finished;
    in.integer(search.count);
    search.point = get_point(in, *search.model);
    search.ray = get_point(in, *search.model);
    check_findings(search);
    search.pieces.resize(in.length(shortest_piece));
    if (state != stage_running && !search.pieces.empty()) refuse_damaged("it has work outside a stage");
    for (Piece &piece : search.pieces) piece = get_piece(in, search, limits);
    if (!in.rest().empty()) refuse_damaged("it goes on after its end");
}

} // namespace dioph::formats
