# One image for each service. From the repository's root:
#   docker build -f deploy/Dockerfile --build-arg PROJECT=services/Quote -t coupling-quote:1.1.0 .
FROM mcr.microsoft.com/dotnet/sdk:10.0.401-noble AS build
WORKDIR /source
COPY global.json Directory.Build.props Directory.Packages.props .editorconfig ./
COPY contracts contracts
COPY services services
ARG PROJECT
RUN dotnet publish "$PROJECT" --configuration Release --output /app \
 && ln -s "$(basename "$PROJECT"/*.csproj .csproj)" /app/service

FROM mcr.microsoft.com/dotnet/aspnet:10.0.12-noble
# For quotes' PDFs, names in Chinese, Japanese and Korean among them, and the seller's time zone.
RUN apt-get update \
 && apt-get install -y --no-install-recommends fonts-dejavu-core fonts-wqy-microhei tzdata \
 && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
# A service refuses this address until it is given sign-in, or is told by name to do without.
ENV Listen__Address=0.0.0.0
EXPOSE 8080 8081
USER 1654
ENTRYPOINT ["/app/service"]
