#pragma once

#include <string>
#include <vector>

#include "core/mip/model.h"

// What the pool and its workers say to each other. Both ends come from one build, so the bytes are
// native and carry no version.
namespace blockhub::solver {

/// A minimisation problem by columns, as COIN-OR takes it.
struct Request {
    std::vector<int> column_starts;
    std::vector<int> row_indices;
    std::vector<double> coefficients;
    std::vector<double> costs;
    std::vector<double> column_lower;
    std::vector<double> column_upper;
    std::vector<double> row_lower;
    std::vector<double> row_upper;
    std::vector<int> integer_columns;
    /// A feasible solution, or empty.
    std::vector<double> start;
};

/// A request is answered by any number of incumbents and then one reply of another kind.
struct Reply {
    enum class Kind { Incumbent, Optimal, Infeasible, Unbounded, GaveUp };
    Kind kind = Kind::GaveUp;
    std::vector<double> values;
};

Request make_request(const Model& model, const std::vector<double>& start);

std::string encode(const Request& request);
std::string encode(const Reply& reply);

/// Both throw std::runtime_error if the message is cut short.
Request decode_request(const std::string& message);
Reply decode_reply(const std::string& message);

}  // namespace blockhub::solver
