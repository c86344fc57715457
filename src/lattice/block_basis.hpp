// Block reduction in doubles. It works on the triangular form of an LLL-reduced basis and records its row operations
// exactly, so that the exact basis is touched once for many thousands of them.
#pragma once

#include <vector>

#include "lattice/shortest.hpp"
#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// A basis in the coordinates of its own Gram-Schmidt directions: vector i is rows[i] * 2^exponents[i].
struct TriangularForm {
    std::vector<std::vector<double>> rows; // row i has i + 1 entries, and the last is positive
    std::vector<long> exponents;
};
// The basis must be LLL-reduced.
TriangularForm triangular_form(const IntegerMatrix &basis, size_t measured, Budget &budget);

// The vectors from `first` up to `end` of a basis, projected away from those before them.
class BlockBasis {
  public:
    BlockBasis(const TriangularForm &form, size_t first, size_t end);

    // Makes each Gram-Schmidt vector in turn the shortest of the block that it begins, unless that would leave more
    // than `factor` of its squared length. Returns whether anything changed.
    bool tour(size_t block_size, double factor, bool pruned, Budget &budget);
    // A tour on the dual basis, which makes the last Gram-Schmidt vector of each block the longest it can be.
    bool dual_tour(size_t block_size, double factor, bool pruned, Budget &budget);
    // Whether the record of row operations is full. Nothing changes any more; apply it and start afresh.
    bool worn() const { return worn_; }
    // log2 of the length of each Gram-Schmidt vector.
    std::vector<double> profile() const;
    // Repeats the row operations on the basis that the form came from. If it throws, the basis is as before.
    void apply_to(IntegerMatrix &basis, Budget &budget) const;

  private:
    double *row(size_t i) { return &entries_[i * stride_]; }
    double *record(size_t i) { return &records_[slots_[i] * stride_]; }
    void subtract(size_t i, double multiple, size_t j);
    void dualise(Budget &budget);
    void size_reduce(size_t i);
    void exchange(size_t i);
    void restore_lll(size_t from, size_t end, Budget &budget);
    void insert(size_t first, std::vector<double> coefficients);

    size_t first_, size_, stride_;
    long exponent_;
    std::vector<double> entries_;
    std::vector<double> records_;       // integers: each vector in terms of the original ones
    std::vector<double> record_bounds_; // at least the largest entry of each record
    std::vector<size_t> slots_;         // where each vector's record is
    uint64_t exchanges_ = 0;
    bool dual_ = false; // the entries are those of the dual basis, last vector first; the records never are
    bool worn_ = false;
    ShortestVectorSearch search_;
};

} // namespace dioph
