// A sparse matrix as consecutive lines, which may be its rows or its columns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace dioph::lp {

template <class T>
struct Cell {
    uint32_t index;
    T value;
};

template <class T>
struct Lines {
    std::vector<Cell<T>> cells{};
    std::vector<size_t> ends{};

    size_t size() const { return ends.size(); }
    size_t start(size_t line) const { return line == 0 ? 0 : ends[line - 1]; }
    std::span<const Cell<T>> operator[](size_t line) const {
        return {cells.data() + start(line), cells.data() + ends[line]};
    }
    std::span<Cell<T>> operator[](size_t line) { return {cells.data() + start(line), cells.data() + ends[line]}; }
    void add(size_t index, T value) { cells.push_back({static_cast<uint32_t>(index), value}); }
    void end_line() { ends.push_back(cells.size()); }
    void clear() {
        cells.clear();
        ends.clear();
    }
};

template <class T>
Lines<T> transposed(const Lines<T> &lines, size_t width) {
    Lines<T> result{std::vector<Cell<T>>(lines.cells.size()), std::vector<size_t>(width)};
    for (const Cell<T> &cell : lines.cells) {
        if (cell.index + 1 < width) ++result.ends[cell.index + 1];
    }
    for (size_t j = 1; j < width; ++j) result.ends[j] += result.ends[j - 1];
    for (size_t i = 0; i < lines.size(); ++i) {
        for (const Cell<T> &cell : lines[i]) {
            result.cells[result.ends[cell.index]++] = {static_cast<uint32_t>(i), cell.value};
        }
    }
    return result;
}

} // namespace dioph::lp
