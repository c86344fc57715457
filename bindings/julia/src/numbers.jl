# Julia's numbers to and from vectors. Fractions travel in hexadecimal, since Rational{BigInt} is not laid out as mpq_t.

const Exact = Rational{BigInt}

hexadecimal(value::Integer) = string(value < 0 ? "-0x" : "0x", string(abs(BigInt(value)); base = 16))

text_of(value::AbstractString) = String(value)
text_of(value::Integer) = hexadecimal(value)

function text_of(value::Rational)
    isfinite(value) || refuse("a value is infinite")
    return string(hexadecimal(numerator(value)), "/", hexadecimal(denominator(value)))
end

function text_of(value::AbstractFloat)
    isfinite(value) || refuse("a value is $value")
    whole, power, unit = Base.decompose(value) # exact at any precision, unlike frexp and ldexp
    return text_of((BigInt(whole) << max(power, 0)) // (BigInt(unit) << max(-power, 0)))
end

function new_vector(context::Context, values = ())
    values isa AbstractString && refuse("expected a list of numbers, not one string")
    items = collect(values)
    vector = owned(dioph_vector_free) do output
        check(context, dioph_vector_new(context, length(items), output))
    end
    for (index, item) in enumerate(items)
        check(context, dioph_vector_set_text(context, vector, index - 1, text_of(item)))
    end
    return vector
end

"An `mpq_srcptr`, which is NULL for `nothing`."
function new_scalar(context::Context, value)
    value === nothing && return Handle(C_NULL, nothing)
    vector = new_vector(context, (value,))
    output = Ref{Ptr{Cvoid}}(C_NULL)
    check(context, dioph_vector_get_mpq(context, vector, 0, output))
    return Handle(output[], vector)
end

"A pair of bounds or sides, where an infinity in its own direction is no limit."
function new_limits(context::Context, lower, upper)
    least = new_scalar(context, isequal(lower, -Inf) ? nothing : lower)
    most = new_scalar(context, isequal(upper, Inf) ? nothing : upper)
    return least, most
end

function new_buffer(context::Context)
    return owned(dioph_buffer_free) do output
        check(context, dioph_buffer_new(context, output))
    end
end

function content(buffer::Handle)
    return GC.@preserve buffer unsafe_string(dioph_buffer_data(buffer), dioph_buffer_size(buffer))
end

function rationals(context::Context, vector::Handle)
    buffer = new_buffer(context)
    values = Exact[]
    for index in 1:dioph_vector_size(vector)
        check(context, dioph_vector_get_text(context, vector, index - 1, 16, buffer))
        parts = [parse(BigInt, part; base = 16) for part in split(replace(content(buffer), "0x" => ""), '/')]
        push!(values, length(parts) == 1 ? Exact(parts[1]) : parts[1] // parts[2])
    end
    return values
end

integers(context::Context, vector::Handle) = BigInt[numerator(value) for value in rationals(context, vector)]
