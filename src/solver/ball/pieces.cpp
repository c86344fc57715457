#include "solver/ball/pieces.hpp"

#include <mutex>

#include "lattice/kernel.hpp"
#include "lattice/nearest_plane.hpp"
#include "numbers/elimination.hpp"
#include "solver/ball/lines.hpp"

namespace dioph::ball {
namespace {

// Short integer rows f_k with f_k . basis[i] = 1 if i = k and 0 otherwise. They exist because the basis is part of one
// of all integer vectors. Short rows keep the pieces cheap to parametrise again.
//
// The complement C of the basis's kernel makes M = C basis^T unimodular, and the forms are the rows of M^-1 C.
IntegerMatrix coordinate_forms(const IntegerMatrix &basis, size_t columns) {
    Budget unlimited;
    const size_t n = basis.size();
    const KernelSplit split = split_by_kernel(basis, columns, unlimited);
    IntegerMatrix rows;
    for (const IntegerVector &vector : split.complement) {
        IntegerVector &row = rows.emplace_back();
        for (const IntegerVector &other : basis) row.push_back(dot(vector, other));
        row.insert(row.end(), vector.begin(), vector.end());
    }
    std::vector<size_t> first_columns(n);
    for (size_t k = 0; k < n; ++k) first_columns[k] = k;
    ensure(eliminate(rows, first_columns, unlimited).size() == n, "a basis is independent");
    IntegerMatrix forms;
    for (size_t k = 0; k < n; ++k) {
        ensure(abs(rows[k][k]) == 1, "a kernel lattice is primitive");
        IntegerVector &form = forms.emplace_back(rows[k].begin() + static_cast<ptrdiff_t>(n), rows[k].end());
        for (Integer &entry : form) entry *= rows[k][k];
    }
    shorten_by_lattice(forms, split.kernel, unlimited);
    return forms;
}

} // namespace

struct PieceMaker::Shared {
    IntegerVector origin;
    IntegerMatrix basis;
    std::mutex mutex; // guards the pointer only: no lock is held while GMP allocates
    std::shared_ptr<const IntegerMatrix> forms;

    std::shared_ptr<const IntegerMatrix> known_forms() {
        std::unique_lock lock(mutex);
        if (forms) return forms;
        lock.unlock();
        auto found = std::make_shared<const IntegerMatrix>(coordinate_forms(basis, origin.size()));
        lock.lock();
        if (!forms) forms = found;
        return forms;
    }

    std::vector<Row> rows_of(const Branch &branch) {
        const auto known = known_forms();
        std::vector<Row> rows;
        for (size_t k = basis.size(); k-- > branch.level;) {
            const int64_t value = k > branch.level ? branch.above[k - branch.level - 1] : 0;
            const Span span = k > branch.level ? Span{value, value} : branch.span;
            const Integer at_origin = dot((*known)[k], origin);
            rows.push_back({sparse((*known)[k]), Rational(at_origin + integer_of(span.first)),
                            Rational(at_origin + integer_of(span.last))});
        }
        return rows;
    }
};

Piece PieceMaker::piece_of(Branch branch) {
    if (!shared_) {
        auto shared = std::make_shared<Shared>();
        shared->origin = box_.variables_of(box_.origin);
        for (const IntegerVector &vector : box_.basis) shared->basis.push_back(box_.variables_of(vector));
        shared_ = std::move(shared);
    }
    const double share = branch.share;
    return {[shared = shared_, branch = std::move(branch)] { return shared->rows_of(branch); }, {}, share};
}

} // namespace dioph::ball
